package io.atelier.protocol.share;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * Lets a few tasks run at a time, and has the others take turns: groups with each other, in a group
 * the kinds of work, and in a kind its callers. One caller's tasks keep their order.
 *
 * <p>Groups divide the running and the waiting places as {@link Shares} does. One kind of a group
 * has at most half of either, and one caller a quarter of the waiting places. Thread-safe. No task
 * is called under the lock.
 */
public final class FairQueue {
  /** A line shorter than this is waiting for something slow, and is no sign of overload. */
  static final int LONG_LINE = 128;

  static final long LONG_LINE_WAIT_MS = 750;
  static final long SHORT_LINE_WAIT_MS = 3_000;

  public record Key(String group, String kind, String caller) {
    private List<String> path() {
      return List.of(group, kind, caller);
    }

    private List<String> groupAndKind() {
      return List.of(group, kind);
    }
  }

  private record Task(Key key, long deadlineMs, Consumer<Runnable> start, Runnable refuse) {}

  /**
   * The root, a group, a kind or a caller. Only a caller's has tasks, and none stays when empty.
   */
  private static final class Line {
    /** In the order of their turns. */
    final Map<String, Line> children = new LinkedHashMap<>();

    final Deque<Task> tasks = new ArrayDeque<>(1);
    int size;

    void add(List<String> path, Task task) {
      size++;
      if (path.isEmpty()) {
        tasks.add(task);
      } else {
        children.computeIfAbsent(path.get(0), name -> new Line()).add(rest(path), task);
      }
    }

    int sizeOf(List<String> path) {
      if (path.isEmpty()) {
        return size;
      }
      Line child = children.get(path.get(0));
      return child == null ? 0 : child.sizeOf(rest(path));
    }

    /** The next task that gets a place. If a kind's first caller gets none, no other is asked. */
    Optional<Task> take(Predicate<Key> tryRun) {
      if (!tasks.isEmpty()) {
        if (!tryRun.test(tasks.element().key())) {
          return Optional.empty();
        }
        size--;
        return Optional.of(tasks.remove());
      }
      for (var next = children.entrySet().iterator(); next.hasNext(); ) {
        Map.Entry<String, Line> entry = next.next();
        String name = entry.getKey();
        Line child = entry.getValue();
        Optional<Task> taken = child.take(tryRun);
        if (taken.isPresent()) {
          size--;
          next.remove();
          if (child.size > 0) {
            children.put(name, child);
          }
          return taken;
        }
        if (child.children.isEmpty()) {
          break;
        }
      }
      return Optional.empty();
    }

    void removeOverdue(long nowMs, List<Task> removed) {
      int before = removed.size();
      tasks.removeIf(task -> task.deadlineMs() <= nowMs && removed.add(task));
      children.values().forEach(child -> child.removeOverdue(nowMs, removed));
      children.values().removeIf(child -> child.size == 0);
      size -= removed.size() - before;
    }

    private static List<String> rest(List<String> path) {
      return path.subList(1, path.size());
    }
  }

  private final int runningPerKind;
  private final int maxWaiting;
  private final LongSupplier clockMs;
  private final Shares running;
  private final Shares waiting;
  private final Map<List<String>, Integer> runningByKind = new HashMap<>();
  private final Line all = new Line();

  public FairQueue(int maxRunning, int maxWaiting, LongSupplier clockMs) {
    runningPerKind = Math.max(1, maxRunning / 2);
    this.maxWaiting = maxWaiting;
    this.clockMs = clockMs;
    running = new Shares(maxRunning);
    waiting = new Shares(maxWaiting);
  }

  /**
   * Calls one of the two, once, on this thread or a later caller's. Neither may block or throw.
   *
   * @param start is given the action that ends the turn, which may be called more than once
   */
  public void submit(Key key, Consumer<Runnable> start, Runnable refuse) {
    if (enqueue(key, start, refuse)) {
      startAll();
    } else {
      refuse.run();
    }
  }

  /**
   * Refuses the tasks that have waited too long. If nobody calls this, they wait for their turns.
   */
  public void refuseOverdue() {
    List<Task> overdue = new ArrayList<>();
    synchronized (this) {
      all.removeOverdue(clockMs.getAsLong(), overdue);
      overdue.forEach(task -> waiting.release(task.key().group(), 1));
    }
    overdue.forEach(task -> task.refuse().run());
  }

  public long running() {
    return running.inUse();
  }

  public long waiting() {
    return waiting.inUse();
  }

  private synchronized boolean enqueue(Key key, Consumer<Runnable> start, Runnable refuse) {
    int ofKind = all.sizeOf(key.groupAndKind());
    if (ofKind >= maxWaiting / 2
        || all.sizeOf(key.path()) >= maxWaiting / 4
        || !waiting.tryAcquire(key.group(), 1)) {
      return false;
    }
    long waitMs = ofKind < LONG_LINE ? SHORT_LINE_WAIT_MS : LONG_LINE_WAIT_MS;
    all.add(key.path(), new Task(key, clockMs.getAsLong() + waitMs, start, refuse));
    return true;
  }

  private void startAll() {
    for (Task task : takeAll()) {
      AtomicBoolean ended = new AtomicBoolean();
      task.start()
          .accept(
              () -> {
                if (ended.compareAndSet(false, true)) {
                  release(task.key());
                  startAll();
                }
              });
    }
  }

  private synchronized List<Task> takeAll() {
    List<Task> taken = new ArrayList<>();
    // No group has this key, so it is allowed whenever a place is free.
    while (running.allows(this, 0, 1)) {
      Optional<Task> next = all.take(this::tryRun);
      if (next.isEmpty()) {
        break;
      }
      waiting.release(next.get().key().group(), 1);
      taken.add(next.get());
    }
    return taken;
  }

  private boolean tryRun(Key key) {
    if (runningByKind.getOrDefault(key.groupAndKind(), 0) >= runningPerKind
        || !running.tryAcquire(key.group(), 1)) {
      return false;
    }
    runningByKind.merge(key.groupAndKind(), 1, Integer::sum);
    return true;
  }

  private synchronized void release(Key key) {
    running.release(key.group(), 1);
    if (runningByKind.merge(key.groupAndKind(), -1, Integer::sum) == 0) {
      runningByKind.remove(key.groupAndKind());
    }
  }
}

package io.atelier.realtime.hub;

import io.atelier.protocol.Audience;
import io.atelier.protocol.CloseCode;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of a room's subscribers on one event loop, which only that loop touches.
 *
 * <p>Each {@link FanOutPass} takes all the events that are waiting and makes one write to each
 * socket addressed, so an idle room sends at once and a busy one batches by itself.
 */
final class SocketShard {
  /** More than this waiting means that the loop cannot keep up with the room at all. */
  static final long MAX_WAITING_BYTES = 16 << 20;

  private static final int MAX_SIGNALS_WAITING = 16;

  private final Hub hub;
  private final HubContext context;
  private final LoopExecutor loop;
  private final WriteScheduler scheduler;
  private final SubscriberIndex subscribers = new SubscriberIndex();

  /** The events after {@link #seq}. */
  private final Queue<EncodedEvent> waiting = new ArrayDeque<>();

  private long waitingBytes;
  private int signalsWaiting;

  /** Whether {@link #flush} is due to run, as it is whenever an event waits. */
  private boolean flushScheduled;

  /** The last event of the latest pass. No later pass brings anything up to here. */
  private long seq;

  private @Nullable PresenceSignal presence;

  SocketShard(
      Hub hub,
      HubContext context,
      LoopExecutor loop,
      WriteScheduler scheduler,
      long seq,
      @Nullable PresenceSignal presence) {
    this.hub = hub;
    this.context = context;
    this.loop = loop;
    this.scheduler = scheduler;
    this.seq = seq;
    this.presence = presence;
  }

  long seq() {
    return seq;
  }

  @Nullable PresenceSignal presence() {
    return presence;
  }

  void add(Subscriber subscriber) {
    subscribers.add(subscriber);
    subscriber.attach(this);
  }

  void remove(Subscriber subscriber) {
    subscribers.remove(subscriber);
    subscriber.detach();
  }

  void reindex(Subscriber subscriber, Runnable changeViewer) {
    subscribers.remove(subscriber);
    changeViewer.run();
    subscribers.add(subscriber);
  }

  /** Takes the events that follow those it has taken before. */
  void accept(List<EncodedEvent> events) {
    for (EncodedEvent event : events) {
      waiting.add(event);
      waitingBytes += event.weightBytes();
    }
    if (waitingBytes > MAX_WAITING_BYTES) {
      closeAll(CloseCode.OVERLOADED);
      skipTo(events.get(events.size() - 1).seq());
    }
    if (!flushScheduled) {
      flushScheduled = true;
      scheduler.add(this::flush);
    }
  }

  void signal(PresenceSignal signal) {
    scheduler.add(
        () -> {
          presence = signal;
          return offer(subscribers.all(), subscriber -> subscriber.offer(signal));
        });
  }

  /** Dropped if the shard is so far behind that others still wait. */
  void signal(Audience audience, byte[] frame) {
    if (signalsWaiting == MAX_SIGNALS_WAITING) {
      context.meters().signalsDropped.increment((double) subscribers.addressedBy(audience).count());
      return;
    }
    signalsWaiting++;
    scheduler.add(
        () -> {
          signalsWaiting--;
          return offer(
              subscribers.addressedBy(audience), subscriber -> subscriber.offer(audience, frame));
        });
  }

  /** Goes on after the given {@code seq}, with a new snapshot for everyone. */
  void reset(long newSeq) {
    skipTo(newSeq);
    subscribers.all().forEach(Subscriber::requireReadmission);
  }

  void closeAll(CloseCode code) {
    subscribers.all().forEach(subscriber -> subscriber.close(code));
  }

  /** Calls the hub on the control loop, and handles the result on this shard's loop. */
  <T> void callHub(Function<Hub, Future<T>> call, Consumer<AsyncResult<T>> then) {
    context
        .control()
        .execute(
            () -> call.apply(hub).onComplete(answer -> loop.execute(() -> then.accept(answer))));
  }

  /** Returns how many subscribers were addressed. */
  private int offer(Stream<Subscriber> addressed, Predicate<Subscriber> takes) {
    List<Subscriber> all = addressed.toList();
    context.meters().signalsDropped.increment((double) all.stream().filter(takes.negate()).count());
    return all.size();
  }

  private void skipTo(long newSeq) {
    waiting.clear();
    waitingBytes = 0;
    seq = newSeq;
  }

  private int flush() {
    List<EncodedEvent> events = EncodedEvent.firstOf(waiting, context.writeBytes());
    for (int i = 0; i < events.size(); i++) {
      waitingBytes -= waiting.remove().weightBytes();
    }
    seq += events.size();
    flushScheduled = !waiting.isEmpty();
    if (flushScheduled) {
      scheduler.add(this::flush);
    }
    return events.isEmpty() ? 0 : new FanOutPass(events, subscribers).write(context.meters());
  }
}

package io.atelier.realtime.hub;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.JointBatch;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sends the small batches of different rooms together, since a request and a transaction cost
 * several times more CPU than the commands inside them. On a quiet node a batch leaves at once, by
 * itself. Each room has one batch here at most, which bounds the queue. Control loop only.
 */
public final class JointCommitQueue {
  /** The least time between two calls while rooms are waiting. */
  static final long SPACING_MS = 15;

  /** The most that one call holds up the next, should its room be locked. */
  static final Duration MAX_WAIT_BEHIND_CALL = Duration.ofMillis(40);

  private static final int MAX_SMALL_COMMANDS = 8;
  private static final int MAX_SMALL_CHARACTERS = 4_096;

  private record Waiting(
      String workshopId, CommandBatch batch, Promise<CommandBatch.Replies> promise) {}

  private final LoopExecutor control;
  private final WorkshopApi workshops;
  private final Queue<Waiting> waiting = new ArrayDeque<>();

  /** Identifies the call that new batches wait behind. Null only while none waits. */
  private @Nullable Object blockingCall;

  public JointCommitQueue(LoopExecutor control, WorkshopApi workshops) {
    this.control = control;
    this.workshops = workshops;
  }

  /** As {@link WorkshopApi#submit}. */
  Future<CommandBatch.Replies> submit(String workshopId, CommandBatch batch) {
    if (!isSmall(batch)) {
      return workshops.submit(workshopId, batch);
    }
    Promise<CommandBatch.Replies> promise = Promise.promise();
    waiting.add(new Waiting(workshopId, batch, promise));
    if (blockingCall == null) {
      sendAll();
    }
    return promise.future();
  }

  private static boolean isSmall(CommandBatch batch) {
    return batch.commands().size() <= MAX_SMALL_COMMANDS
        && batch.commands().stream().mapToInt(command -> command.text().length()).sum()
            <= MAX_SMALL_CHARACTERS;
  }

  private void sendAll() {
    Object call = new Object();
    blockingCall = call;
    long nextMs = control.nowMs() + SPACING_MS;
    control.after(MAX_WAIT_BEHIND_CALL, () -> unblock(call));
    Runnable answered =
        () -> {
          if (waiting.isEmpty() || control.nowMs() >= nextMs) {
            unblock(call);
          } else {
            control.after(Duration.ofMillis(nextMs - control.nowMs()), () -> unblock(call));
          }
        };
    List<Waiting> all = new ArrayList<>(waiting);
    waiting.clear();
    for (int from = 0; from < all.size(); from += JointBatch.MAX_WORKSHOPS) {
      send(all.subList(from, Math.min(all.size(), from + JointBatch.MAX_WORKSHOPS)), answered);
    }
  }

  private void unblock(Object call) {
    if (blockingCall == call) {
      blockingCall = null;
      if (!waiting.isEmpty()) {
        sendAll();
      }
    }
  }

  /**
   * Runs {@code answered} before completing the rooms' futures, or a lone room's next batch would
   * wait behind its own finished call.
   */
  private void send(List<Waiting> group, Runnable answered) {
    if (group.size() == 1) {
      sendAlone(group.get(0), answered);
      return;
    }
    Map<String, CommandBatch> batches =
        group.stream().collect(Collectors.toMap(Waiting::workshopId, Waiting::batch));
    workshops
        .submitJointly(new JointBatch(batches))
        .onComplete(
            outcome -> {
              answered.run();
              // A replica of a version without this route has done nothing.
              if (outcome.failed() && !Refusals.is(outcome.cause(), ErrorCode.NOT_FOUND)) {
                group.forEach(one -> one.promise().fail(outcome.cause()));
              } else {
                answer(group, outcome.failed() ? Map.of() : outcome.result().workshops());
              }
            });
  }

  private void answer(List<Waiting> group, Map<String, CommandBatch.Replies> replies) {
    for (Waiting one : group) {
      CommandBatch.Replies theirs = replies.get(one.workshopId());
      if (theirs == null) {
        sendAlone(one, () -> {});
      } else {
        one.promise().complete(theirs);
      }
    }
  }

  private void sendAlone(Waiting one, Runnable answered) {
    workshops
        .submit(one.workshopId(), one.batch())
        .onComplete(
            outcome -> {
              answered.run();
              one.promise().handle(outcome);
            });
  }
}

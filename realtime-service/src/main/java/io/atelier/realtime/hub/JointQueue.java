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
 * Sends the small batches of different rooms together, since a call and a commit cost many times
 * what a command does. On a quiet node a batch leaves at once, by itself. Each room has one batch
 * here at most, which bounds the queue. Control lane only.
 */
public final class JointQueue {
  /** The least time between two calls while rooms are waiting. */
  static final long SPACING_MS = 15;

  /** The most that one call holds up the next, should its room be locked. */
  static final Duration PATIENCE = Duration.ofMillis(40);

  private static final int MAX_SMALL_COMMANDS = 8;
  private static final int MAX_SMALL_CHARACTERS = 4_096;

  private record Waiting(
      String workshopId, CommandBatch batch, Promise<CommandBatch.Replies> promise) {}

  private final Lane control;
  private final Workshops workshops;
  private final Queue<Waiting> waiting = new ArrayDeque<>();

  /** Stands for the call behind which batches gather. Null only while none waits. */
  private @Nullable Object leader;

  public JointQueue(Lane control, Workshops workshops) {
    this.control = control;
    this.workshops = workshops;
  }

  /** As {@link Workshops#submit}. */
  Future<CommandBatch.Replies> submit(String workshopId, CommandBatch batch) {
    if (!isSmall(batch)) {
      return workshops.submit(workshopId, batch);
    }
    Promise<CommandBatch.Replies> promise = Promise.promise();
    waiting.add(new Waiting(workshopId, batch, promise));
    if (leader == null) {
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
    leader = call;
    long nextMs = control.nowMs() + SPACING_MS;
    control.after(PATIENCE, () -> follow(call));
    Runnable answered =
        () -> {
          if (waiting.isEmpty() || control.nowMs() >= nextMs) {
            follow(call);
          } else {
            control.after(Duration.ofMillis(nextMs - control.nowMs()), () -> follow(call));
          }
        };
    List<Waiting> all = new ArrayList<>(waiting);
    waiting.clear();
    for (int from = 0; from < all.size(); from += JointBatch.MAX_WORKSHOPS) {
      send(all.subList(from, Math.min(all.size(), from + JointBatch.MAX_WORKSHOPS)), answered);
    }
  }

  private void follow(Object call) {
    if (leader == call) {
      leader = null;
      if (!waiting.isEmpty()) {
        sendAll();
      }
    }
  }

  /** Tells of the answer before the rooms hear of it, or a lone room would wait behind itself. */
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

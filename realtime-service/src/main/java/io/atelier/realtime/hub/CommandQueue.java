package io.atelier.realtime.hub;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Forwards a room's commands in the order that they came. One batch is in flight at a time, which
 * keeps that order and makes batches grow with the load. The limits on commands in flight bound the
 * queue. Control loop only.
 */
final class CommandQueue {
  /** With the time between two calls of {@link #expire}, less than the 5 s promised to clients. */
  static final long ANSWER_WITHIN_MS = 4_300;

  /**
   * A commit costs about the same for one command as for fifty. In a large room, committing more
   * than a few times in each pass over the sockets only takes the processor away from that pass.
   */
  private static final int SUBSCRIBERS_PER_DELAY_MS = 100;

  private static final long MAX_BATCH_DELAY_MS = 50;

  private static final long MAX_BACKLOG_MS = 1_000;

  private record Waiting(
      Forwarded command, @Nullable String id, int bytes, long deadlineMs, Promise<Answer> promise) {
    void refuse(Refusal refusal) {
      if (!promise.future().isComplete()) {
        promise.complete(Answer.refusing(id, refusal));
      }
    }
  }

  private final String workshopId;
  private final HubContext context;
  private final IntSupplier roomSize;
  private final LongConsumer onHead;
  private final Queue<Waiting> waiting = new ArrayDeque<>();
  private List<Waiting> inFlight = List.of();

  /** No batch but a full one leaves before this time. */
  private long nextBatchAtMs = Long.MIN_VALUE;

  /** Whether a timer is set for then. */
  private boolean timerSet;

  CommandQueue(String workshopId, HubContext context, IntSupplier roomSize, LongConsumer onHead) {
    this.roomSize = roomSize;
    this.workshopId = workshopId;
    this.context = context;
    this.onHead = onHead;
  }

  Future<Answer> submit(Forwarded command, @Nullable String id, int bytes) {
    if (isBacklogged()) {
      context.meters().commandBacklog.countRefusal();
      return Future.succeededFuture(Answer.refusing(id, new Refusal(new Reasons.NodeBusy())));
    }
    Promise<Answer> promise = Promise.promise();
    waiting.add(
        new Waiting(command, id, bytes, context.control().nowMs() + ANSWER_WITHIN_MS, promise));
    sendNext();
    return promise.future();
  }

  /** A further command would most likely wait out its time, and end with an unknown outcome. */
  private boolean isBacklogged() {
    return waiting.size() >= CommandBatch.MAX_COMMANDS
        && context.control().nowMs() - (waiting.element().deadlineMs() - ANSWER_WITHIN_MS)
            >= MAX_BACKLOG_MS;
  }

  boolean isIdle() {
    return inFlight.isEmpty() && waiting.isEmpty();
  }

  /** Answers each command that has waited too long, in the queue or in the batch. */
  void expire() {
    long nowMs = context.control().nowMs();
    for (Waiting one : inFlight) {
      if (one.deadlineMs() <= nowMs) {
        one.refuse(unanswered());
      }
    }
    while (!waiting.isEmpty() && waiting.element().deadlineMs() <= nowMs) {
      waiting.remove().refuse(unanswered());
    }
  }

  private void sendNext() {
    if (!inFlight.isEmpty() || waiting.isEmpty()) {
      return;
    }
    long nowMs = context.control().nowMs();
    if (nowMs < nextBatchAtMs && waiting.size() < CommandBatch.MAX_COMMANDS) {
      if (!timerSet) {
        timerSet = true;
        context
            .control()
            .after(
                Duration.ofMillis(nextBatchAtMs - nowMs),
                () -> {
                  timerSet = false;
                  sendNext();
                });
      }
      return;
    }
    nextBatchAtMs =
        nowMs + Math.min(MAX_BATCH_DELAY_MS, roomSize.getAsInt() / SUBSCRIBERS_PER_DELAY_MS);
    List<Waiting> batch = takeBatch();
    inFlight = batch;
    context.meters().batchSize.record(batch.size());
    context
        .commands()
        .submit(workshopId, new CommandBatch(batch.stream().map(Waiting::command).toList()))
        .onComplete(
            replies -> {
              // The next batch leaves first, so that it is committed while these are written.
              inFlight = List.of();
              sendNext();
              if (replies.succeeded()) {
                answer(batch, replies.result().frames());
              } else {
                Refusal refusal = replies.cause() instanceof Refusal known ? known : unanswered();
                batch.forEach(one -> one.refuse(refusal));
              }
            });
  }

  private List<Waiting> takeBatch() {
    List<Waiting> batch = new ArrayList<>();
    long bytes = 0;
    while (!waiting.isEmpty() && batch.size() < CommandBatch.MAX_COMMANDS) {
      bytes += waiting.element().bytes();
      if (bytes > CommandBatch.MAX_TEXT_BYTES && !batch.isEmpty()) {
        break;
      }
      batch.add(waiting.remove());
    }
    return batch;
  }

  private void answer(List<Waiting> batch, List<String> frames) {
    for (int i = 0; i < batch.size(); i++) {
      JsonNode reply = Json.read(frames.get(i), JsonNode.class);
      if (reply.hasNonNull("seq")) {
        onHead.accept(reply.get("seq").longValue());
      }
      String result = reply.path("code").asText(Answer.ACK);
      batch.get(i).promise().tryComplete(new Answer(frames.get(i), result));
    }
  }

  private static Refusal unanswered() {
    return new Refusal(new Reasons.CommandOutcomeUnknown());
  }
}

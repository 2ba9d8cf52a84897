package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.NodeFrame;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks workshop-service who may come in, one batch at a time, so that a join storm shares each load
 * of the room's state. The node's limit on sockets bounds the queue. Control loop only.
 */
final class AdmissionQueue {
  /** If this many arrived during one request, the next batch waits to fill up. */
  private static final int JOIN_STORM_THRESHOLD = 2;

  private static final Duration BATCH_DELAY = Duration.ofMillis(80);

  private record Waiting(Applicant applicant, Promise<Ticket> promise) {}

  private final String workshopId;
  private final HubContext context;
  private final Consumer<Admissions> onAnswer;
  private final Runnable onDeleted;
  private final Queue<Waiting> waiting = new ArrayDeque<>();
  private boolean requestInFlight;

  AdmissionQueue(
      String workshopId, HubContext context, Consumer<Admissions> onAnswer, Runnable onDeleted) {
    this.workshopId = workshopId;
    this.context = context;
    this.onAnswer = onAnswer;
    this.onDeleted = onDeleted;
  }

  Future<Ticket> admit(Applicant applicant) {
    Promise<Ticket> promise = Promise.promise();
    waiting.add(new Waiting(applicant, promise));
    sendNext();
    return promise.future();
  }

  boolean isIdle() {
    return !requestInFlight;
  }

  private void sendNext() {
    if (requestInFlight || waiting.isEmpty()) {
      return;
    }
    requestInFlight = true;
    List<Waiting> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < Admissions.MAX_APPLICANTS) {
      batch.add(waiting.remove());
    }
    context
        .workshops()
        .admit(workshopId, new Admissions.Request(batch.stream().map(Waiting::applicant).toList()))
        .onComplete(
            answer -> {
              try {
                if (answer.succeeded()) {
                  answer(batch, answer.result());
                } else {
                  refuseAll(batch, answer.cause());
                }
              } finally {
                scheduleNext();
              }
            });
  }

  private void scheduleNext() {
    if (waiting.size() < JOIN_STORM_THRESHOLD || waiting.size() >= Admissions.MAX_APPLICANTS) {
      resumeSending();
    } else {
      context.control().after(BATCH_DELAY, this::resumeSending);
    }
  }

  private void resumeSending() {
    requestInFlight = false;
    sendNext();
  }

  private void answer(List<Waiting> batch, Admissions admissions) {
    onAnswer.accept(admissions);
    for (int i = 0; i < batch.size(); i++) {
      Waiting one = batch.get(i);
      Admission admission = admissions.admissions().get(i);
      Viewer viewer = admission.viewer();
      if (viewer == null) {
        one.promise().fail(refusal(admission));
      } else {
        one.promise().complete(ticket(viewer, one.applicant(), admission.snapshot(), admissions));
      }
    }
  }

  private Ticket ticket(
      Viewer viewer, Applicant applicant, @Nullable List<Integer> snapshot, Admissions admissions) {
    long head = admissions.seq();
    if (snapshot != null) {
      context.meters().snapshots.increment();
      return new Ticket(viewer, head, head, () -> admissions.snapshotFrame(snapshot));
    }
    context.meters().resumes.increment();
    long after = requireNonNull(applicant.after());
    return new Ticket(viewer, head, after, () -> Json.write(new NodeFrame.Resumed(after)));
  }

  private static Refusal refusal(Admission admission) {
    return admission.refusal() == ErrorCode.UNAUTHENTICATED
        ? new Refusal(new Reasons.SignInEnded())
        : new Refusal(new Reasons.NotFound("workshop"));
  }

  /**
   * Those behind the batch are refused with it, so that none waits out one failure after another.
   */
  private void refuseAll(List<Waiting> batch, Throwable cause) {
    if (Refusals.is(cause, ErrorCode.NOT_FOUND)) {
      onDeleted.run();
    }
    batch.addAll(waiting);
    waiting.clear();
    batch.forEach(one -> one.promise().fail(cause));
  }
}

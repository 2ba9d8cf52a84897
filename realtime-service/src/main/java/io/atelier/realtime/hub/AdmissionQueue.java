package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.share.RetrySchedule;
import io.atelier.realtime.hub.AdmissionAnswer.Asked;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Asks workshop-service who may come in, one batch at a time, so that a join storm shares each load
 * of the room's state. The next batch is sent only when the last one's tickets have all been given
 * out, so a room has one answer in memory. Control loop only.
 */
final class AdmissionQueue {
  /** If this many arrived during one request, the next batch waits to fill up. */
  private static final int JOIN_STORM_THRESHOLD = 2;

  private static final Duration BATCH_DELAY = Duration.ofMillis(80);
  private static final int MAX_BATCH_BYTES = 1 << 20;
  private static final int MIN_BATCH_SIZE = 8;

  /** Encoding and compressing more than this is no work for the control loop. */
  private static final int INLINE_BYTES = 16 << 10;

  /** With the hub's tick, this refuses a new socket within a second. */
  private static final long MAX_WAIT_MS = 700;

  /** A socket that is among the next so many batches is worth the wait. */
  private static final int BATCHES_AHEAD = 2;

  private record Waiting(Asked asked, long sinceMs, Promise<Ticket> promise) {}

  /** A ticket but for its lease. */
  private record Admitted(
      Waiting waiting, Viewer viewer, long head, long cursor, FirstFrame frame) {}

  private final String workshopId;
  private final HubContext context;
  private final Consumer<Admissions> onAnswer;
  private final Runnable onDeleted;
  private final SnapshotPartCache partCache = new SnapshotPartCache();
  private final RetrySchedule retries = new RetrySchedule();
  private final SnapshotBudget.Share budget;

  /** The node's limit on sockets bounds it. */
  private final Deque<Waiting> waiting = new ArrayDeque<>();

  /** Those who wait for the budget. Each release resumes the work. */
  private final Queue<Admitted> admitted = new ArrayDeque<>();

  /** Follows how many fit an answer, since workshop-service looks at every applicant. */
  private int batchSize = Admissions.MAX_APPLICANTS;

  /** What one admission took in the last batch. */
  private long msForEach;

  /** From a batch's request until the next may be sent. */
  private boolean busy;

  AdmissionQueue(
      String workshopId, HubContext context, Consumer<Admissions> onAnswer, Runnable onDeleted) {
    this.workshopId = workshopId;
    this.context = context;
    this.onAnswer = onAnswer;
    this.onDeleted = onDeleted;
    budget = context.snapshots().new Share(this::released);
  }

  Future<Ticket> admit(Applicant applicant, @Nullable FrameCompressor compressor) {
    Promise<Ticket> promise = Promise.promise();
    waiting.add(new Waiting(new Asked(applicant, compressor), context.control().nowMs(), promise));
    sendNext();
    return promise.future();
  }

  boolean isIdle() {
    return !busy;
  }

  void tick() {
    partCache.trimTo(context.bufferBytes().getAsLong());
    if (!admitted.isEmpty()) {
      budget.revokeOverdue();
    }
    if (waiting.size() > BATCHES_AHEAD * batchSize) {
      // An open socket has no way to be told to come back later, so it keeps its place.
      refuseOverdue(
          BATCHES_AHEAD * batchSize, one -> one.asked().applicant().opening(), this::overloaded);
    }
  }

  private void sendNext() {
    if (busy || waiting.isEmpty()) {
      return;
    }
    busy = true;
    List<Waiting> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < batchSize) {
      batch.add(waiting.remove());
    }
    List<Asked> asked = batch.stream().map(Waiting::asked).toList();
    Map<String, SnapshotPart> known = partCache.copy();
    long sentAtMs = context.control().nowMs();
    context
        .workshops()
        .admit(
            workshopId,
            new Admissions.Request(
                asked.stream().map(Asked::applicant).toList(), MAX_BATCH_BYTES, known.keySet()))
        .compose(
            admissions -> {
              onAnswer.accept(admissions);
              AdmissionAnswer answer = new AdmissionAnswer(admissions, asked, known);
              return framesOf(answer)
                  .map(
                      frames -> {
                        partCache.keep(answer.sharedParts());
                        msForEach =
                            (context.control().nowMs() - sentAtMs) / Math.max(1, frames.size());
                        take(batch, admissions, frames);
                        return admissions;
                      });
            })
        .onComplete(taken -> giveOut(), cause -> failed(batch, cause));
  }

  private Future<List<Optional<FirstFrame>>> framesOf(AdmissionAnswer answer) {
    return answer.workBytes() <= INLINE_BYTES
        ? Future.succeededFuture(answer.frames())
        : context.background().call(answer::frames);
  }

  private void take(List<Waiting> batch, Admissions admissions, List<Optional<FirstFrame>> frames) {
    int answered = frames.size();
    for (int i = batch.size() - 1; i >= answered; i--) {
      waiting.addFirst(batch.get(i));
    }
    resize(
        answered < batch.size() ? answered + answered / 4 : batchSize + Math.max(1, answered / 4));
    long head = admissions.seq();
    for (int i = 0; i < answered; i++) {
      Waiting one = batch.get(i);
      Admission admission = admissions.admissions().get(i);
      Viewer viewer = admission.viewer();
      if (viewer == null) {
        one.promise().fail(refusal(admission));
        continue;
      }
      boolean resumes = admission.snapshot() == null;
      (resumes ? context.meters().resumes : context.meters().snapshots).increment();
      long cursor = resumes ? requireNonNull(one.asked().applicant().after()) : head;
      admitted.add(new Admitted(one, viewer, head, cursor, frames.get(i).orElseThrow()));
    }
  }

  private void released() {
    if (!admitted.isEmpty()) {
      giveOut();
    }
  }

  private void giveOut() {
    while (!admitted.isEmpty()) {
      SnapshotBudget.Lease lease = budget.tryTake(admitted.element().frame().bytes());
      if (lease == null) {
        return;
      }
      Admitted one = admitted.remove();
      one.waiting()
          .promise()
          .complete(
              new Ticket(
                  one.viewer(),
                  one.head(),
                  one.cursor(),
                  one.frame(),
                  one.waiting().asked().applicant().lean(),
                  lease));
    }
    scheduleNext();
  }

  private void scheduleNext() {
    if (waiting.size() < JOIN_STORM_THRESHOLD || waiting.size() >= batchSize) {
      resumeSending();
    } else {
      context.control().after(BATCH_DELAY, this::resumeSending);
    }
  }

  private void resumeSending() {
    busy = false;
    sendNext();
  }

  /**
   * Those behind the batch get a try of their own, unless they have waited long already: nobody is
   * to wait out one timeout after another.
   */
  private void failed(List<Waiting> batch, Throwable cause) {
    if (Refusals.is(cause, ErrorCode.NOT_FOUND)) {
      onDeleted.run();
    }
    resize(batchSize - batch.size() / 2);
    admitted.clear();
    batch.forEach(one -> one.promise().tryFail(cause));
    refuseOverdue(0, one -> true, () -> cause);
    scheduleNext();
  }

  private void resize(int size) {
    batchSize = Math.max(MIN_BATCH_SIZE, Math.min(Admissions.MAX_APPLICANTS, size));
  }

  private void refuseOverdue(
      int spared, Predicate<Waiting> mayBeRefused, Supplier<Throwable> cause) {
    long dueMs = context.control().nowMs() - MAX_WAIT_MS;
    List<Waiting> overdue =
        waiting.stream()
            .skip(spared)
            .filter(one -> one.sinceMs() < dueMs)
            .filter(mayBeRefused)
            .toList();
    Set<Promise<Ticket>> refused =
        overdue.stream().map(Waiting::promise).collect(Collectors.toSet());
    waiting.removeIf(one -> refused.contains(one.promise()));
    overdue.forEach(one -> one.promise().fail(cause.get()));
  }

  private Refusal overloaded() {
    context.meters().admissionBacklog.countRefusal();
    return new Refusal(new Reasons.NodeBusy(), retries.next(context.control().nowMs(), msForEach));
  }

  private static Refusal refusal(Admission admission) {
    return admission.refusal() == ErrorCode.UNAUTHENTICATED
        ? new Refusal(new Reasons.SignInEnded())
        : new Refusal(new Reasons.NotFound("workshop"));
  }
}

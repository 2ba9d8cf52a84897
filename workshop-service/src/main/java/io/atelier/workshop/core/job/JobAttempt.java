package io.atelier.workshop.core.job;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.job.JobLeases.Lease;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jboss.logging.Logger;

/**
 * One run of a leased job. It ends in one of three ways: the handler returns or throws, its time is
 * up, or the replica stops. Whichever completes or cancels {@link #work} records the end.
 */
final class JobAttempt {
  private static final Logger LOG = Logger.getLogger(JobAttempt.class);
  private static final String ENDED = "atelier.job.attempts";
  private static final int MAX_ERROR_LENGTH = 500;

  private final String kind;
  private final Lease lease;
  private final JobLeases leases;
  private final JobPolicy policy;
  private final MeterRegistry meters;
  private final FutureTask<Boolean> work;

  JobAttempt(
      JobHandler<?> handler,
      Lease lease,
      JobLeases leases,
      JobPolicy policy,
      MeterRegistry meters) {
    kind = handler.kind().name();
    this.lease = lease;
    this.leases = leases;
    this.policy = policy;
    this.meters = meters;
    work = new FutureTask<>(() -> handle(handler, lease));
  }

  /** A counter that first appears with a count shows no increase. */
  static void registerMeters(String kind, MeterRegistry meters) {
    List.of("done", "retry", "dead")
        .forEach(result -> meters.counter(ENDED, "kind", kind, "result", result));
  }

  Lease lease() {
    return lease;
  }

  /** Returns when the handler has, which may be long after a cancellation. */
  void run() {
    if (lease.attempt() > policy.attempts()) {
      if (work.cancel(false)) {
        giveUp(lease.attempt() - 1, "The replica that ran the last attempt did not report back.");
      }
      return;
    }
    meters.timer("atelier.job", "kind", kind).record(work);
    // A cancellation's interrupt must not reach the statements below.
    boolean unused = Thread.interrupted();
    if (work.isCancelled()) {
      return;
    }
    try {
      work.get();
      record("done", () -> leases.complete(lease));
    } catch (ExecutionException | InterruptedException e) {
      failed(e.getCause() == null ? e : e.getCause());
    }
  }

  void timeOut() {
    if (work.cancel(true)) {
      failed(JobFailure.temporary("It took longer than " + policy.timeout().toMillis() + " ms."));
    }
  }

  void giveBack() {
    if (work.cancel(true)) {
      record("retry", () -> leases.giveBack(lease));
    }
  }

  private static <P> boolean handle(JobHandler<P> handler, Lease lease) throws Exception {
    P payload;
    try {
      payload = Json.read(lease.payload(), handler.kind().payloadType());
    } catch (UncheckedIOException quotesThePayload) {
      // Temporary, since in a rolling update a newer replica may be able to.
      throw JobFailure.temporary("This version cannot read the payload.");
    }
    handler.run(lease.jobId(), payload);
    return true;
  }

  private void failed(Throwable failure) {
    String error = describe(failure);
    if (!(failure instanceof JobFailure || failure instanceof Refusal)) {
      LOG.errorf(failure, "The handler of %s job %s threw", kind, lease.jobId());
    }
    if (lease.attempt() >= policy.attempts()
        || (failure instanceof JobFailure expected && expected.isPermanent())) {
      giveUp(lease.attempt(), error);
      return;
    }
    Duration wait = policy.backoff().after(lease.attempt());
    LOG.warnf(
        "Attempt %d of %s job %s failed, and the next is in %d ms: %s",
        lease.attempt(), kind, lease.jobId(), wait.toMillis(), error);
    record("retry", () -> leases.retryAfter(lease, wait, error));
  }

  private void giveUp(int attempts, String error) {
    LOG.errorf(
        "The %s job %s is a dead letter after attempt %d: %s",
        kind, lease.jobId(), attempts, error);
    record("dead", () -> leases.giveUp(lease, attempts, error));
  }

  private void record(String result, Runnable write) {
    meters.counter(ENDED, "kind", kind, "result", result).increment();
    try {
      write.run();
    } catch (RuntimeException e) {
      LOG.warnf(
          e, "The end of job %s was not stored, so it runs again after its lease", lease.jobId());
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return "Refused with " + refusal.code().wireName() + ".";
    }
    String message = failure instanceof JobFailure ? failure.getMessage() : null;
    if (message == null) {
      return failure.getClass().getName();
    }
    // It may quote another server: no forged log lines, and nothing that PostgreSQL cannot store.
    return message
        .substring(0, Math.min(message.length(), MAX_ERROR_LENGTH))
        .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}

package io.atelier.workshop.core.job;

import java.util.UUID;

/** A bean that runs one kind of job. */
public interface JobHandler<P> {
  JobKind<P> kind();

  /**
   * Runs with no transaction, connection or lock, and is interrupted when its time is up. After any
   * exception the job is tried again, unless that is a {@link JobFailure#permanent} one.
   *
   * @param jobId the same in every attempt. A job can run again after it has had its effect, even
   *     on two replicas at once, so pass this on as the receiver's idempotency key.
   */
  void run(UUID jobId, P payload) throws Exception;
}

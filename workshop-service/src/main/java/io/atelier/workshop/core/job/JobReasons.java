package io.atelier.workshop.core.job;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class JobReasons {
  private JobReasons() {}

  @Refuses(
      reason = "too_many_jobs",
      code = ErrorCode.LIMIT_REACHED,
      text = "Too much is waiting to be done. Try again later.")
  record TooManyJobs() implements Reason {}
}

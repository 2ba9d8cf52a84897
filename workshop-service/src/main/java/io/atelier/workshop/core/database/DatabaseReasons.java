package io.atelier.workshop.core.database;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class DatabaseReasons {
  private DatabaseReasons() {}

  @Refuses(
      reason = "database_away",
      code = ErrorCode.UNAVAILABLE,
      text = "The database is not answering. Try again shortly.")
  record DatabaseAway() implements Reason {}
}

package io.atelier.protocol;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The kinds of refusal; a {@link Reason} says more. The wire names are public contract. */
public enum ErrorCode {
  MALFORMED_JSON(400),
  INVALID_INPUT(400),
  UNKNOWN_COMMAND(400),
  UNAUTHENTICATED(401),
  WRONG_CREDENTIALS(401),
  FORBIDDEN(403),
  FORBIDDEN_ORIGIN(403),
  SIGN_UP_CLOSED(403),
  ACCOUNT_REQUIRED(403),
  ACCOUNT_DISABLED(403),
  INVITATION_REQUIRED(403),
  BANNED(403),
  MUTED(403),
  WORKSHOP_LOCKED(403),
  NOT_FOUND(404),
  UNKNOWN_JOIN_CODE(404),
  UNKNOWN_LINK(404),
  METHOD_NOT_ALLOWED(405),
  NOT_ACCEPTABLE(406),
  EMAIL_TAKEN(409),
  WORKSHOP_FULL(409),
  WORKSHOP_CLOSED(409),
  INVALID_TRANSITION(409),
  LAST_INSTRUCTOR(409),
  LIMIT_REACHED(409),
  RESUME_IMPOSSIBLE(410),
  TOO_LARGE(413),
  UNSUPPORTED_MEDIA_TYPE(415),
  RANGE_NOT_SATISFIABLE(416),
  RATE_LIMITED(429),
  SLOW_MODE(429),
  INTERNAL_ERROR(500),
  OVERLOADED(503),
  UNAVAILABLE(503);

  private final int httpStatus;

  ErrorCode(int httpStatus) {
    this.httpStatus = httpStatus;
  }

  public int httpStatus() {
    return httpStatus;
  }

  /** Whether the same request may succeed later, unchanged. */
  public boolean retryable() {
    return httpStatus == 429 || httpStatus == 503;
  }

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package io.atelier.protocol;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An expected "no". It becomes a {@link Problem} over HTTP and an error {@link Reply} on a socket.
 * It has no stack trace, since a flood of refusals must stay cheap.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Duration DEFAULT_RETRY_AFTER = Duration.ofSeconds(1);

  private static final long RETRY_SPREAD_MS = 2_000;

  private final ErrorCode code;
  private final transient @Nullable Explanation why;
  private final transient List<FieldError> errors;
  private final Duration retryAfter;

  public Refusal(Reason reason) {
    this(Explanation.of(reason));
  }

  private Refusal(Explanation why) {
    this(why, List.of(), defaultRetryAfter(why.code()));
  }

  public Refusal(Reason reason, Duration retryAfter) {
    this(Explanation.of(reason), List.of(), retryAfter);
  }

  /** For an operator's own rule. It has no {@link Reason}, so a page shows the message as it is. */
  public Refusal(ErrorCode code, String message) {
    this(code, message, defaultRetryAfter(code));
  }

  /** As {@link #Refusal(ErrorCode, String)}. */
  public Refusal(ErrorCode code, String message, Duration retryAfter) {
    this(code, message, null, List.of(), retryAfter);
  }

  private Refusal(Explanation why, List<FieldError> errors, Duration retryAfter) {
    this(why.code(), why.text(), why, errors, retryAfter);
  }

  private Refusal(
      ErrorCode code,
      String message,
      @Nullable Explanation why,
      List<FieldError> errors,
      Duration retryAfter) {
    super(message, null, false, false);
    this.code = code;
    this.why = why;
    this.errors = errors;
    this.retryAfter = retryAfter;
  }

  /** Overload refuses a crowd at once, which must not come back at once. */
  private static Duration defaultRetryAfter(ErrorCode code) {
    return code == ErrorCode.OVERLOADED
        ? DEFAULT_RETRY_AFTER.plusMillis(ThreadLocalRandom.current().nextLong(RETRY_SPREAD_MS))
        : DEFAULT_RETRY_AFTER;
  }

  public static Refusal invalid(String field, FieldReason reason) {
    return invalid(List.of(FieldError.of(field, reason)));
  }

  /** With a message that suits this field better than the reason's own text. */
  public static Refusal invalid(String field, FieldReason reason, String message) {
    return invalid(List.of(FieldError.of(field, reason, message)));
  }

  /** For an operator's own rule, as {@link #Refusal(ErrorCode, String)}. */
  public static Refusal invalid(String field, String message) {
    return invalid(List.of(new FieldError(field, message)));
  }

  public static Refusal invalid(List<FieldError> errors) {
    String message =
        errors.stream()
            .map(error -> error.field() + " " + error.message())
            .collect(Collectors.joining("; ", "", "."));
    Explanation why = Explanation.of(new Reasons.InvalidFields());
    return new Refusal(why.code(), message, why, errors, DEFAULT_RETRY_AFTER);
  }

  public static Refusal unknownCommand() {
    return new Refusal(
        Explanation.of(new Reasons.UnknownCommand()),
        List.of(FieldError.of("type", new FieldReasons.NotACommandName())),
        DEFAULT_RETRY_AFTER);
  }

  /** The name of its {@link Reason}, if it has one. */
  public @Nullable String reason() {
    return why == null ? null : why.reason();
  }

  public @Nullable ObjectNode params() {
    return why == null ? null : why.params();
  }

  public ErrorCode code() {
    return code;
  }

  public List<FieldError> errors() {
    return errors;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  /** How long to wait before trying again, or null where trying again cannot help. */
  public @Nullable Long retryAfterMs() {
    return code.retryable() ? Math.max(1, retryAfter.toMillis()) : null;
  }
}

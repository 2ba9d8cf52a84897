package io.atelier.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The body of every HTTP error: an RFC 9457 problem document. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
    String type,
    String title,
    int status,
    ErrorCode code,
    String detail,
    boolean retryable,
    @Nullable Long retryAfterMs,
    @Nullable List<FieldError> errors,
    @Nullable String reason,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ObjectNode params) {

  public static final String MEDIA_TYPE = "application/problem+json";

  public static Problem of(Refusal refusal) {
    ErrorCode code = refusal.code();
    return new Problem(
        "urn:atelier:problem:" + code.wireName(),
        code.name().charAt(0) + code.wireName().substring(1).replace('_', ' '),
        code.httpStatus(),
        code,
        refusal.getMessage(),
        code.retryable(),
        refusal.retryAfterMs(),
        refusal.errors(),
        refusal.reason(),
        refusal.params());
  }

  /** The value of the Retry-After header, which counts whole seconds. */
  public Optional<String> retryAfterHeader() {
    return Optional.ofNullable(retryAfterMs).map(ms -> Long.toString((ms + 999) / 1000));
  }
}

package io.atelier.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * One field at fault, by its JSON name, and what is wrong with it.
 *
 * @param reason with {@code params}, the {@link FieldReason}; absent if the error was made without
 *     one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FieldError(
    String field, String message, @Nullable String reason, @Nullable ObjectNode params) {
  public FieldError(String field, String message) {
    this(field, message, null, null);
  }

  public static FieldError of(String field, FieldReason reason) {
    Explanation why = Explanation.of(reason);
    return new FieldError(field, why.text(), why.reason(), why.params());
  }

  /** With a message that suits this field better than the reason's own text. */
  public static FieldError of(String field, FieldReason reason, String message) {
    Explanation why = Explanation.of(reason);
    return new FieldError(field, message, why.reason(), why.params());
  }
}

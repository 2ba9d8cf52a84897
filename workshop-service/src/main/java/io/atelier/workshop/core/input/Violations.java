package io.atelier.workshop.core.input;

import io.atelier.protocol.FieldError;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.FieldReasons;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;

/** Gives each broken constraint its reason. */
final class Violations {
  private Violations() {}

  static FieldError errorOf(String field, ConstraintViolation<?> violation) {
    Annotation constraint = violation.getConstraintDescriptor().getAnnotation();
    if (constraint instanceof Text rule) {
      return FieldError.of(
          field, Text.Check.faultOf(rule, (String) violation.getInvalidValue()).orElseThrow());
    }
    // The constraint's own message may say more than its reason's text.
    return FieldError.of(field, reasonOf(constraint), violation.getMessage());
  }

  private static FieldReason reasonOf(Annotation constraint) {
    if (constraint instanceof NotNull) {
      return new FieldReasons.Required();
    }
    if (constraint instanceof Min min) {
      return new FieldReasons.TooSmall(min.value());
    }
    if (constraint instanceof Max max) {
      return new InputReasons.TooLarge(max.value());
    }
    if (constraint instanceof Size size) {
      return new InputReasons.WrongNumberOfEntries(size.min(), size.max());
    }
    if (constraint instanceof Email) {
      return new InputReasons.NotAnEmailAddress();
    }
    return new InputReasons.WrongFormat();
  }
}

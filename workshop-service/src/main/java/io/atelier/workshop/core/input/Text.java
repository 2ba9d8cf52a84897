package io.atelier.workshop.core.input;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.FieldReason;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text that a person wrote, measured in code points. Null passes, as with every constraint. */
@Target({ElementType.FIELD, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Text.Check.class)
public @interface Text {
  int min() default 0;

  int max();

  boolean mayBeBlank() default false;

  String message() default "is not valid text";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Check implements ConstraintValidator<Text, String> {
    private @Nullable Text rule;

    @Override
    public void initialize(Text text) {
      rule = text;
    }

    @Override
    public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
      return value == null || faultOf(requireNonNull(rule), value).isEmpty();
    }

    static Optional<FieldReason> faultOf(Text rule, String value) {
      if (!rule.mayBeBlank() && value.codePoints().allMatch(Check::isInvisible)) {
        return Optional.of(new InputReasons.Blank());
      }
      int length = value.codePointCount(0, value.length());
      if (length < rule.min()) {
        return Optional.of(new InputReasons.TooShort(rule.min()));
      }
      return length > rule.max()
          ? Optional.of(new InputReasons.TooLong(rule.max()))
          : Optional.empty();
    }

    private static boolean isInvisible(int codePoint) {
      return Character.isSpaceChar(codePoint)
          || Character.isISOControl(codePoint)
          || Character.getType(codePoint) == Character.FORMAT;
    }
  }
}

package io.atelier.workshop.core.input;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** {@code @NotNull} in some groups of constraints only, so the member stays {@code @Nullable}. */
@NotNull
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
public @interface RequiredIn {
  Class<?>[] groups() default {};

  String message() default "is required";

  Class<? extends Payload>[] payload() default {};
}

package io.atelier.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a {@link Reason} or a {@link FieldReason}. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Refuses {
  /** Its name on the wire. Once released, it never changes. */
  String reason();

  ErrorCode code() default ErrorCode.INVALID_INPUT;

  /**
   * In English. <code>{name}</code> stands for the parameter with that JSON name, and <code>
   * {name, number}</code> for it with its thousands set apart.
   */
  String text();
}

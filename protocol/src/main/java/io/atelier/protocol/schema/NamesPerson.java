package io.atelier.protocol.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A member that says who someone is, and so is replaced when they delete their account. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface NamesPerson {
  /** The member beside this one that holds the person's id, by its JSON name. */
  String by();

  Replacement becomes() default Replacement.ANONYMOUS;
}

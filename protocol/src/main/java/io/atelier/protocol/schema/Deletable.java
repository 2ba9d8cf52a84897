package io.atelier.protocol.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A member of an event that is replaced in the log when what the event is about is deleted. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Deletable {
  Replacement becomes() default Replacement.EMPTY;
}

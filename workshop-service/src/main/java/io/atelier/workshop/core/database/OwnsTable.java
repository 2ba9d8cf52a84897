package io.atelier.workshop.core.database;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a table of the annotated package, in its {@code package-info.java}. No other feature may
 * name the table. Tests hold each declaration against the schema and against the compiled code.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
@Repeatable(OwnsTable.Several.class)
public @interface OwnsTable {
  String name();

  /** How its rows reach a workshop's export. */
  Rule export();

  /**
   * How its rows change when someone deletes their account. A reason to skip this must mention each
   * column that refers to a person or holds a name or an address.
   */
  Rule erasure();

  /** How its rows reach a workshop's copy. */
  Rule copy();

  /** Takes exactly one of its members. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @interface Rule {
    /** The class of this package that does it. */
    Class<?> by() default void.class;

    /** Why nothing does. */
    String skipped() default "";
  }

  /** The container that lets the annotation repeat. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.PACKAGE)
  @interface Several {
    OwnsTable[] value();
  }
}

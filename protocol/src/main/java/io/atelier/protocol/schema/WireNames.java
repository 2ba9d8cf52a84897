package io.atelier.protocol.schema;

import static java.util.Objects.requireNonNull;

/** Reads the {@link WireName} of a record. */
public final class WireNames {
  private WireNames() {}

  public static String of(Class<?> type) {
    return requireNonNull(type.getAnnotation(WireName.class), () -> type + " has no @WireName")
        .value();
  }
}

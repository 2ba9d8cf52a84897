package io.atelier.protocol;

import io.atelier.protocol.schema.WireName;
import java.util.Map;

/**
 * The payload of a signal: a record with a {@link WireName}. A signal is stored nowhere, and of
 * several that wait to be sent, the latest wins.
 */
public interface RoomSignal {
  /** A signal whose counts add up while it waits. */
  interface Summed extends RoomSignal {
    /** The names must be few: they are never taken from a client unchecked. */
    Map<String, Long> counts();
  }
}

package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import java.util.List;
import java.util.function.Function;

/**
 * One member of the snapshot's payload. A feature adds one as a bean. For every viewer, an older
 * value and the events since must add up to the current value.
 *
 * @param <T> the type of its value
 */
public interface SnapshotSection<T> {
  String name();

  /**
   * Reads what all these viewers need, in as few queries as for one, and returns how to find each
   * one's value. Equal values are encoded and sent to a node once, so state that is the same for a
   * whole role is best kept in a section apart from state that is personal.
   */
  Function<Viewer, T> load(Workshop workshop, List<Viewer> viewers);
}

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
   * one's value. Equal values are encoded once for the batch. State that is the same for a whole
   * role belongs in a {@link SharedSection}.
   *
   * <p>The function is called for the viewers in their order, and only until the batch is full. A
   * section whose values can be large must therefore read them as they are asked for.
   */
  Function<Viewer, T> load(Workshop workshop, List<Viewer> viewers);

  /** The section that stands in for this one in a lean snapshot. It is always the same object. */
  default SnapshotSection<T> lean() {
    return this;
  }
}

package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A member of the snapshot that is the same for everyone of one role. It is loaded, encoded and
 * compressed once for each role, and again only after an event that may have changed it.
 *
 * @param <T> the type of its value
 */
public interface SharedSection<T> extends SnapshotSection<T> {
  /**
   * The groups whose events change the value. Deletions and erasures count without being named, and
   * events that do not go to a whole role never do.
   */
  Set<Class<? extends EventGroup>> changedBy();

  /**
   * Whether the value is the newest part of a list whose rest clients page. Those pages depend on
   * the role, so a client that changes its role must start again even if the value is the same.
   */
  default boolean isPaged() {
    return false;
  }

  /** Finds those of the viewers whose value is not simply that of their role. */
  default Predicate<Viewer> exceptions(Workshop workshop, List<Viewer> viewers) {
    return viewer -> false;
  }
}

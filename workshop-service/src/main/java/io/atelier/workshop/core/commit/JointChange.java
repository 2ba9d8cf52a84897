package io.atelier.workshop.core.commit;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Something quick to do to each of several locked workshops, in one transaction. */
@FunctionalInterface
public interface JointChange<T> {
  /** Gives a result for each workshop. A refusal belongs in that result, and is not thrown. */
  Map<UUID, T> apply(List<Commit> commits);
}

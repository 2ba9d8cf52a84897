package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.database.ChangeTracker;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Loads in one statement the entities that a batch of commands will look up one by one. */
@Singleton
public final class EntityBatches {
  private final Session session;
  private final ChangeTracker tracker;

  EntityBatches(Session session, ChangeTracker tracker) {
    this.session = session;
    this.tracker = tracker;
  }

  /** What one commit knows of one type's ids. The session remembers only those that have a row. */
  private record Known(Set<Object> absent, Set<Object> asked) {}

  public <T> void load(Commit commit, Class<T> type, Stream<?> wanted) {
    Known known = known(commit, type);
    List<?> ids = wanted.distinct().filter(id -> !known.asked().contains(id)).toList();
    if (ids.isEmpty()) {
      return;
    }
    List<T> rows = tracker.loadUnwatched(() -> session.findMultiple(type, ids));
    for (int i = 0; i < ids.size(); i++) {
      if (rows.get(i) == null) {
        known.absent().add(ids.get(i));
      }
    }
  }

  /**
   * As {@code Session.find}, without a query for a row that {@link #load} did not find. Whatever
   * adds such a row must have asked for it here.
   */
  public <T> @Nullable T find(Commit commit, Class<T> type, Object id) {
    Known known = known(commit, type);
    known.asked().add(id);
    return known.absent().remove(id) ? null : session.find(type, id);
  }

  private static Known known(Commit commit, Class<?> type) {
    return commit.memo(
        List.of(Known.class, type), Known.class, () -> new Known(new HashSet<>(), new HashSet<>()));
  }
}

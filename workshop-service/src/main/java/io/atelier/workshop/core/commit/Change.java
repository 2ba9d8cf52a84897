package io.atelier.workshop.core.commit;

/** Something to do to a locked workshop. */
@FunctionalInterface
public interface Change<T> {
  /**
   * Checks first and changes afterwards. The transaction is shared, so a {@link Refusal} after a
   * change rolls it back for all, and they run again. For that reason a change must leave no trace
   * outside the database.
   */
  T apply(Commit commit);
}

package io.atelier.workshop.core.database;

import jakarta.inject.Singleton;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a part of a transaction has changed anything, without asking the database. A
 * savepoint would cost each command a round trip, and a copy of every loaded entity would make a
 * batch's cost grow with the square of its size. So an entity is copied only when the part gets
 * hold of it, and compared only if someone asks. Outside a {@link Scope} nothing is recorded.
 */
@Singleton
public final class ChangeTracker {
  private final EntitySnapshots snapshots;

  @SuppressWarnings("ThreadLocalUsage") // There is one tracker.
  private final ThreadLocal<@Nullable Scope> innermost = new ThreadLocal<>();

  ChangeTracker(SessionFactory sessionFactory) {
    SessionFactoryImplementor factory = sessionFactory.unwrap(SessionFactoryImplementor.class);
    snapshots = new EntitySnapshots(factory);
    new EntityEvents(this).register(factory.getEventListenerRegistry());
  }

  /** Scopes nest: what happens in one also happens in those around it. */
  public Scope open() {
    Scope scope = new Scope(innermost.get());
    innermost.set(scope);
    return scope;
  }

  /** Records a change that no entity's fields show. The description is for the log. */
  public void changed(String description) {
    for (Scope scope = undecided(); scope != null && scope.change == null; scope = scope.outer) {
      scope.change = description;
    }
  }

  /** Call it before handing out an object that may be an entity, other than from the session. */
  public void watch(Object entity) {
    Scope inner = undecided();
    if (inner == null || inner.watched.containsKey(entity)) {
      return;
    }
    EntitySnapshots.Snapshot snapshot = snapshots.take(entity);
    if (snapshot != null) {
      for (Scope scope = inner; scope != null && scope.change == null; scope = scope.outer) {
        scope.watched.putIfAbsent(entity, snapshot);
      }
    }
  }

  /**
   * Runs a query without copying the loaded entities, for a caller that will {@link #watch} each
   * result as it hands it out.
   */
  public <T> T loadUnwatched(Supplier<T> query) {
    Scope inner = innermost.get();
    for (Scope scope = inner; scope != null; scope = scope.outer) {
      scope.watchesAll = false;
    }
    innermost.set(null);
    try {
      return query.get();
    } finally {
      innermost.set(inner);
    }
  }

  /** Once is enough for a scope, since entities that are loaded later are watched as they load. */
  void watchAll(Supplier<Iterable<Object>> loaded) {
    Scope scope = undecided();
    if (scope != null && !scope.watchesAll) {
      scope.watchesAll = true;
      loaded.get().forEach(this::watch);
    }
  }

  /** Whether a further change would be news. */
  boolean isRecording() {
    return undecided() != null;
  }

  private @Nullable Scope undecided() {
    Scope scope = innermost.get();
    return scope == null || scope.change != null ? null : scope;
  }

  /** Belongs to the thread that opened it. If it has a change, so have all the scopes around it. */
  public final class Scope implements AutoCloseable {
    private final @Nullable Scope outer;
    private final IdentityHashMap<Object, EntitySnapshots.Snapshot> watched =
        new IdentityHashMap<>(4);
    private boolean watchesAll;
    private @Nullable String change;

    private Scope(@Nullable Scope outer) {
      this.outer = outer;
    }

    /** Describes one thing that has changed since the scope was opened. */
    public Optional<String> anyChange() {
      return Optional.ofNullable(change)
          .or(() -> watched.values().stream().flatMap(it -> it.changedField().stream()).findAny());
    }

    @Override
    public void close() {
      innermost.set(outer);
    }
  }
}

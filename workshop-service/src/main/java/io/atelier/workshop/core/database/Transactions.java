package io.atelier.workshop.core.database;

import io.atelier.protocol.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs work in a transaction, and turns the database's absence into a retryable refusal. */
@Singleton
public final class Transactions {
  /** Connection lost, rolled back by the server, out of resources, shut down, lock not had. */
  private static final List<String> PASSING_STATES =
      List.of("08", "40", "53", "57", "55P03", "25P03", "25006");

  /** A constraint was violated, or a constraint's trigger raised an error. */
  private static final List<String> REJECTING_STATES = List.of("23", "P0");

  private final EntityManager entities;
  private final Sql sql;

  Transactions(EntityManager entities, Sql sql) {
    this.entities = entities;
    this.sql = sql;
  }

  /**
   * Anything thrown other than the refusal {@code unavailable} means that nothing was committed.
   */
  public <T> T call(Supplier<T> work) {
    AtomicBoolean committing = new AtomicBoolean();
    try {
      return QuarkusTransaction.requiringNew()
          .call(
              () -> {
                T result = work.get();
                entities.flush();
                committing.set(true);
                return result;
              });
    } catch (RuntimeException e) {
      // After any other failure of the commit itself, nobody knows whether it took place.
      throw (committing.get() ? !isRejection(e) : isPassing(e)) ? unavailable() : e;
    }
  }

  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** For several reads that must all see the database at one moment. */
  public <T> T readAtOneMoment(Supplier<T> work) {
    return call(
        () -> {
          sql.update("set transaction isolation level repeatable read, read only");
          return work.get();
        });
  }

  /** As {@link #readAtOneMoment}, for work that also adds rows of its own. */
  public <T> T copyAtOneMoment(Supplier<T> work) {
    return call(
        () -> {
          sql.update("set transaction isolation level repeatable read");
          return work.get();
        });
  }

  public static Refusal unavailable() {
    return new Refusal(new DatabaseReasons.DatabaseAway());
  }

  /** The transaction manager passes the driver's failure on as a suppressed exception. */
  private static boolean isRejection(Throwable failure) {
    if (failure instanceof SQLException refused) {
      String state = refused.getSQLState();
      return state != null && REJECTING_STATES.stream().anyMatch(state::startsWith);
    }
    return Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
        .anyMatch(Transactions::isRejection);
  }

  static boolean isPassing(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException refused) {
        // The pool's own failures, such as a wait that ran out, have no state.
        String state = refused.getSQLState();
        return state == null
            || refused instanceof SQLTransientException
            || PASSING_STATES.stream().anyMatch(state::startsWith);
      }
    }
    return false;
  }
}

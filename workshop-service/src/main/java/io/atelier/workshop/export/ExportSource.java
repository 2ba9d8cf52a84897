package io.atelier.workshop.export;

import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import java.io.IOException;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Reads one workshop for one reader, a page a transaction. So neither memory nor a connection is
 * held while the client reads, and a reader who loses their seat or role gets no further page.
 */
public final class ExportSource {
  private static final int PAGE_ROWS = 500;

  /** Has no team or tag, and an id that no user has. */
  private static final Viewer ANY_ATTENDEE =
      new Viewer(new UUID(0, 0).toString(), "", Role.ATTENDEE);

  private final Transaction transaction;
  private final Workshop workshop;
  private final Viewer viewer;

  private ExportSource(Transaction transaction, Workshop workshop, Viewer viewer) {
    this.transaction = transaction;
    this.workshop = workshop;
    this.viewer = viewer;
  }

  /** For what the caller may see. */
  static ExportSource personal(Reads reads, Seat seat) {
    return new ExportSource(whileSeated(reads, seat), seat.workshop(), seat.participant().viewer());
  }

  /** For what every attendee may see. */
  static ExportSource common(Reads reads, Seat seat) {
    return new ExportSource(whileSeated(reads, seat), seat.workshop(), ANY_ATTENDEE);
  }

  /** As {@link #common}, for a file that is made for all, and so depends on nobody's seat. */
  static ExportSource shared(Transactions transactions, Workshop workshop) {
    return new ExportSource(transactions::readAtOneMoment, workshop, ANY_ATTENDEE);
  }

  private static Transaction whileSeated(Reads reads, Seat seat) {
    return new Transaction() {
      @Override
      public <T> T run(Supplier<T> query) {
        return reads.as(
            Set.of(seat.participant().role), seat.workshop().id.toString(), now -> query.get());
      }
    };
  }

  private interface Transaction {
    <T> T run(Supplier<T> query);
  }

  /** The rows after a position, which is 0 at first and then the previous page's cursor. */
  @FunctionalInterface
  public interface PagedQuery<T> {
    Page<T> after(long position, int limit);
  }

  /** Takes one thing after another. It runs outside any transaction. */
  @FunctionalInterface
  public interface Sink<T> {
    void accept(T item) throws IOException;
  }

  public UUID workshopId() {
    return workshop.id;
  }

  /** Whom to give the views. */
  public Viewer viewer() {
    return viewer;
  }

  /** Runs a query to its end. */
  public <T> void each(PagedQuery<T> query, Sink<T> sink) throws IOException {
    String cursor = "0";
    while (cursor != null) {
      long position = Long.parseLong(cursor);
      Page<T> page = read(() -> query.after(position, PAGE_ROWS));
      for (T item : page.items()) {
        sink.accept(item);
      }
      cursor = page.nextCursor();
    }
  }

  /** Runs one transaction. It is for what the feature's own limits keep small. */
  public <T> T read(Supplier<T> query) {
    return transaction.run(query);
  }

  /** As it was when the export began. */
  Workshop workshop() {
    return workshop;
  }
}

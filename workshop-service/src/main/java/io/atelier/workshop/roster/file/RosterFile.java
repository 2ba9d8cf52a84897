package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The people in a file, and all that a reader must be told of how it was read. */
public final class RosterFile {
  public static final int MAX_ROWS = 100_000;

  private final Map<String, Integer> rowsByEmail = new HashMap<>();
  private final List<Person> people = new ArrayList<>();
  private final List<Rejected> rejected = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Table table;
  private final Layout layout;

  @Schema(name = "RejectedRow")
  public record Rejected(int row, String reason) {}

  /** Which of the optional columns a file has. What it lacks, an import leaves as it is. */
  public record Columns(boolean role, boolean team, boolean tags) {}

  /** Refuses a file that cannot be read, or could be read in two ways. */
  public RosterFile(byte[] bytes, @Nullable String encoding, @Nullable String sheet) {
    table = open(bytes, encoding, sheet, notes);
    layout = Layout.of(table.sample(), notes::add);
    table.read(this::take);
  }

  public List<Person> people() {
    return people;
  }

  public List<Rejected> rejected() {
    return rejected;
  }

  public List<String> notes() {
    return notes;
  }

  public Columns columns() {
    Set<Heading> found = layout.columns().keySet();
    return new Columns(
        found.contains(Heading.ROLE), found.contains(Heading.TEAM), found.contains(Heading.TAGS));
  }

  private static Table open(
      byte[] bytes, @Nullable String encoding, @Nullable String sheet, List<String> notes) {
    byte[] start = Arrays.copyOf(bytes, 8);
    if (ReadableWorkbook.isOLE2Header(start)) {
      throw Table.unreadable(new RosterFileReasons.OldOrProtectedWorkbook());
    }
    if (new String(start, UTF_8).startsWith("%PDF-")) {
      throw Table.unreadable(new RosterFileReasons.RosterIsAPdf());
    }
    return ReadableWorkbook.isOOXMLZipHeader(start)
        ? WorkbookTable.of(bytes, sheet)
        : TextTable.of(Decoding.decode(bytes, encoding, notes::add));
  }

  private boolean take(Row row) {
    Row header = layout.header();
    if (row.number() < layout.firstRow()
        || (header != null && row.cells().equals(header.cells()))) {
      return true;
    }
    if (layout.columns().isEmpty()) {
      row.filled().forEach(cell -> takeAddresses(row, cell));
    } else if (header != null
        && table.cellsCanShift()
        && row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
      reject(
          row,
          Person.rejection(
              "It has more cells than there are headings. A cell with the separator in it needs quotation marks."));
    } else {
      add(row, () -> Person.of(row, layout));
    }
    return true;
  }

  private void takeAddresses(Row row, String cell) {
    List<Mailbox> mailboxes = Mailbox.allIn(cell);
    if (mailboxes.isEmpty()) {
      reject(row, Person.notAnAddress(cell));
    }
    mailboxes.forEach(mailbox -> add(row, () -> Person.of(mailbox)));
  }

  private void add(Row row, Supplier<Person> reading) {
    Person person;
    try {
      person = reading.get();
    } catch (Person.Rejection | Refusal reason) {
      reject(row, reason);
      return;
    }
    Integer earlier = rowsByEmail.putIfAbsent(person.email(), row.number());
    if (earlier == null) {
      requireQuota();
      people.add(person);
    } else {
      reject(
          row,
          Person.rejection(
              "Row " + earlier + " has the same address, and is the one that counts."));
    }
  }

  private void reject(Row row, RuntimeException reason) {
    requireQuota();
    rejected.add(new Rejected(row.number(), requireNonNull(reason.getMessage())));
  }

  private void requireQuota() {
    if (people.size() + rejected.size() == MAX_ROWS) {
      throw new Refusal(new RosterFileReasons.TooManyRows(MAX_ROWS));
    }
  }
}

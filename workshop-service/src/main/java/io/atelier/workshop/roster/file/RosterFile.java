package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The people in a file, and all that a reader must be told of how it was read. */
public final class RosterFile {
  public static final int MAX_ROWS = 100_000;
  private static final int MAX_TABLES = 100;
  private static final int MAX_ROLES_NAMED = 5;

  /** How an .xls file starts, and an .xlsx file with a password. */
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

  private final Map<String, Integer> rowsByEmail = new HashMap<>();
  private final Map<String, Person> people = new LinkedHashMap<>();
  private final List<Rejected> rejected = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** By address. */
  private final Map<String, Cancelled> cancelled = new LinkedHashMap<>();

  private final Set<String> emailsWithUnknownRole = new HashSet<>();
  private final Set<String> unknownRoles = new LinkedHashSet<>();
  private final boolean cellsCanShift;
  private final Layout firstLayout;
  private Layout layout;
  private CancellationMarks marks;
  private int tables = 1;
  private int rowsTaken;

  /** The previous row's number if it had only one cell, as a table's title has; else 0. */
  private int lastTitleRow;

  /**
   * What the instructor has settled. Whatever is null is found out from the file.
   *
   * @param columns as {@link Use#listOf} reads it
   */
  public record Choices(
      @Nullable String encoding,
      @Nullable String sheet,
      @Nullable String columns,
      boolean skipCancelled) {
    public static final Choices NONE = new Choices(null, null, null, false);
  }

  @Schema(name = "RejectedRow")
  public record Rejected(int row, String reason) {}

  /** {@code mark} is the heading and the cell that say so. */
  @Schema(name = "CancelledRow")
  public record Cancelled(int row, String email, String mark) {}

  /** Refuses a file that cannot be read, or could be read in two ways. */
  public static RosterFile read(byte[] bytes, Choices choices) {
    String start = new String(bytes, 0, Math.min(8, bytes.length), ISO_8859_1);
    if (start.startsWith(COMPOUND_FILE)) {
      throw Table.unreadable(new RosterFileReasons.OldOrProtectedWorkbook());
    }
    if (start.startsWith("%PDF-")) {
      throw Table.unreadable(new RosterFileReasons.RosterIsAPdf());
    }
    List<String> notes = new ArrayList<>();
    if (!start.startsWith("PK\3\4")) {
      return new RosterFile(
          TextTable.of(Decoding.decode(bytes, choices.encoding(), notes::add)), choices, notes);
    }
    try (Workbook workbook = Workbook.open(bytes)) {
      return new RosterFile(WorkbookTable.of(workbook, choices.sheet()), choices, notes);
    }
  }

  private RosterFile(Table table, Choices choices, List<String> earlierNotes) {
    notes.addAll(earlierNotes);
    cellsCanShift = table.cellsCanShift();
    String chosen = choices.columns();
    firstLayout = Layout.of(table.sample(), chosen == null ? null : Use.listOf(chosen), notes::add);
    layout = firstLayout;
    marks = new CancellationMarks(layout);
    table.read(this::take);
    if (choices.skipCancelled()) {
      people.keySet().removeAll(cancelled.keySet());
    }
    noteRolesAndCancellations(choices.skipCancelled());
  }

  public List<Person> people() {
    return List.copyOf(people.values());
  }

  public List<Rejected> rejected() {
    return rejected;
  }

  public List<Cancelled> cancelled() {
    return List.copyOf(cancelled.values());
  }

  public List<String> notes() {
    return notes;
  }

  public List<ColumnView> columns() {
    return firstLayout.columns();
  }

  /** One of {@link #people}, with what the file does not say taken from what was known before. */
  public Person laidOver(Person known, Person read) {
    boolean saysRole = firstLayout.has(Use.ROLE) && !emailsWithUnknownRole.contains(read.email());
    return new Person(
        read.email(),
        read.name() != null ? read.name() : known.name(),
        saysRole ? read.role() : known.role(),
        firstLayout.has(Use.TEAM) ? read.team() : known.team(),
        firstLayout.has(Use.TAGS) ? read.tags() : known.tags());
  }

  private boolean take(Row row) {
    Row header = layout.header();
    if (row.number() < layout.firstRow()
        || (header != null && row.cells().equals(header.cells()))) {
      return true;
    }
    Optional<Layout> next = tables < MAX_TABLES ? layout.restartedBy(row) : Optional.empty();
    if (next.isPresent()) {
      startTable(next.get());
    } else if (layout.columns().isEmpty()) {
      row.filled().forEach(cell -> takeAddresses(row, cell));
    } else if (row.isGradebookPoints()) {
      requireQuota();
    } else if (header != null
        && cellsCanShift
        && row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
      reject(
          row,
          Person.rejection(
              "It has more cells than there are headings. A cell with the separator in it needs quotation marks."));
    } else {
      add(row, () -> Person.of(row, layout));
    }
    lastTitleRow = row.filled().count() == 1 ? row.number() : 0;
    return true;
  }

  private void startTable(Layout next) {
    if (!rejected.isEmpty() && rejected.get(rejected.size() - 1).row() == lastTitleRow) {
      rejected.remove(rejected.size() - 1);
    }
    if (++tables == 2) {
      notes.add(
          "Another table starts in row %d. Only those who are new in it were added."
              .formatted(next.firstRow() - 1));
    }
    layout = next;
    marks = new CancellationMarks(next);
  }

  private void takeAddresses(Row row, String cell) {
    List<NamedAddress> addresses = NamedAddress.allIn(cell);
    if (addresses.isEmpty()) {
      reject(row, Person.notAnAddress(cell));
    }
    addresses.forEach(address -> add(row, () -> Person.of(address)));
  }

  private void add(Row row, Supplier<Person> reading) {
    Person person;
    try {
      person = reading.get();
    } catch (Person.Rejection | Refusal reason) {
      reject(row, reason);
      return;
    }
    String email = person.email();
    Optional<String> mark = marks.in(row);
    if (!people.containsKey(email)) {
      keep(row, person);
      mark.ifPresent(it -> cancelled.put(email, new Cancelled(row.number(), email, it)));
    } else if (mark.isEmpty() && cancelled.containsKey(email)) {
      // They cancelled, and signed up again.
      rejected.add(
          new Rejected(
              requireNonNull(cancelled.remove(email)).row(),
              "It is marked as cancelled, and row " + row.number() + " has the same address."));
      keep(row, person);
    } else if (tables == 1) {
      reject(
          row,
          Person.rejection(
              "Row "
                  + rowsByEmail.get(email)
                  + " has the same address, and is the one that counts."));
    } else {
      requireQuota();
    }
  }

  private void keep(Row row, Person person) {
    requireQuota();
    String email = person.email();
    people.put(email, person);
    rowsByEmail.put(email, row.number());
    String role = layout.cell(row, Use.ROLE);
    if (Person.roleOf(role).isPresent()) {
      emailsWithUnknownRole.remove(email);
      return;
    }
    emailsWithUnknownRole.add(email);
    if (unknownRoles.size() < MAX_ROLES_NAMED) {
      unknownRoles.add(Table.quote(role));
    }
  }

  private void noteRolesAndCancellations(boolean skipped) {
    if (!emailsWithUnknownRole.isEmpty()) {
      notes.add(
          "Atelier has no role such as %s, so those who are new were taken as attendees. For staff, write instructor or moderator."
              .formatted(String.join(", ", unknownRoles)));
    }
    if (!cancelled.isEmpty()) {
      notes.add(
          "Marked as cancelled, and %s: row %s%s."
              .formatted(
                  skipped ? "left out" : "still included",
                  cancelled.values().stream()
                      .limit(10)
                      .map(it -> Integer.toString(it.row()))
                      .collect(Collectors.joining(", ")),
                  cancelled.size() > 10 ? " and " + (cancelled.size() - 10) + " more" : ""));
    }
  }

  private void reject(Row row, RuntimeException reason) {
    requireQuota();
    rejected.add(new Rejected(row.number(), requireNonNull(reason.getMessage())));
  }

  private void requireQuota() {
    if (++rowsTaken > MAX_ROWS) {
      throw new Refusal(new RosterFileReasons.TooManyRows(MAX_ROWS));
    }
  }
}

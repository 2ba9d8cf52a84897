package io.atelier.workshop.roster.file;

import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** A file's rows, which can be read again from the top. */
interface Table {
  /** How many rows from the top the layout is judged by. */
  int SAMPLE = 100;

  /** In the units of {@link Row#size}. */
  int MAX_SAMPLE_SIZE = 2_000_000;

  /** Those further right are never read. */
  int MAX_COLUMNS = 500;

  /** A whole row is held in memory, at many times its length. */
  int MAX_ROW_LENGTH = 1_000_000;

  /** Gives each row in turn, until the reader says false. */
  void read(Predicate<Row> reader);

  /** Whether a separator within a cell can push the later cells out of their columns. */
  boolean cellsCanShift();

  default List<Row> sample() {
    List<Row> rows = new ArrayList<>();
    sampleInto(rows);
    return rows;
  }

  /** Fewer rows where they are very wide, since they are held in memory. */
  default void sampleInto(List<Row> rows) {
    AtomicLong size = new AtomicLong();
    read(
        row ->
            rows.add(row) && rows.size() < SAMPLE && size.addAndGet(row.size()) < MAX_SAMPLE_SIZE);
  }

  static Refusal noAddresses() {
    return unreadable(new RosterFileReasons.NoAddresses(SAMPLE));
  }

  static Refusal rowTooLong() {
    return new Refusal(new RosterFileReasons.RowTooLong());
  }

  /** A refusal of the whole file. The fault follows the word "file". */
  static Refusal unreadable(FieldReason fault) {
    return Refusal.invalid("file", fault);
  }

  static String quote(String value) {
    return "“" + excerpt(value) + "”";
  }

  /** A value, short and harmless enough for a message. */
  static String excerpt(String value) {
    String line = value.replaceAll("[\\p{Cc}\\p{Cs}]+", " ");
    int end = line.offsetByCodePoints(0, Math.min(60, line.codePointCount(0, line.length())));
    return line.substring(0, end) + (end < line.length() ? "…" : "");
  }
}

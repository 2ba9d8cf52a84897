package io.atelier.workshop.roster.file;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of the rows by which a file is judged.
 *
 * @param title the heading as it is written, or empty
 * @param values one for each row, empty ones too
 */
record Column(int index, String title, Heading heading, List<String> values) {
  private static final int EXAMPLES = 3;
  private static final int MAX_NAME_LENGTH = 200;
  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern NO_NAME = Pattern.compile("@|://|^\\d{1,4}[:/.-]\\d{1,2}[:/.-]\\d");

  /** One to five words without a digit, of which the first is not in lower case. */
  private static final Pattern TYPICAL_NAME =
      Pattern.compile("[\\p{Lu}\\p{Lo}][\\p{L}\\p{M}.'’・-]*(,?\\p{Z}[\\p{L}\\p{M}.'’-]+){0,4}");

  static List<Column> allIn(@Nullable Row header, List<Row> rows) {
    int width =
        Stream.concat(Stream.ofNullable(header), rows.stream())
            .mapToInt(Row::width)
            .max()
            .orElse(0);
    return IntStream.range(0, width)
        .mapToObj(
            index -> {
              String title = header == null ? "" : header.cell(index);
              return new Column(
                  index,
                  title,
                  Heading.of(title),
                  rows.stream().map(row -> row.cell(index)).toList());
            })
        .toList();
  }

  ColumnView view(Use use) {
    return new ColumnView(
        use,
        Table.excerpt(title),
        filled().distinct().limit(EXAMPLES).map(Table::excerpt).toList());
  }

  /** For a message. */
  String label() {
    return title.isEmpty() ? "column " + (index + 1) : Table.quote(title);
  }

  Stream<String> filled() {
    return values.stream().filter(value -> !value.isEmpty());
  }

  boolean isEmpty() {
    return filled().findAny().isEmpty();
  }

  /** Whether more than half of the values that are not empty pass. */
  boolean mostly(Predicate<String> test) {
    return filled().filter(test).count() * 2 > filled().count();
  }

  long distinctAddresses() {
    return filled()
        .flatMap(value -> NamedAddress.parse(value).stream())
        .map(NamedAddress::email)
        .distinct()
        .count();
  }

  boolean sameValuesAs(Column other) {
    return IntStream.range(0, values.size())
        .allMatch(row -> values.get(row).equalsIgnoreCase(other.values.get(row)));
  }

  /** Enough where the heading says that they are names. */
  boolean couldHoldNames() {
    return filled()
        .anyMatch(value -> LETTER.matcher(value).find() && !NO_NAME.matcher(value).find());
  }

  /** Enough to take them for names under any heading. An answer that many rows share is none. */
  boolean looksLikeNames() {
    return mostly(
            value -> value.length() <= MAX_NAME_LENGTH && TYPICAL_NAME.matcher(value).matches())
        && !mostly(value -> Person.roleOf(value).isPresent())
        && filled().count() * 2 > values.size()
        && filled().distinct().count() * 2 > filled().count();
  }

  /** In how many rows the value has the other column's, and more. */
  long rowsContaining(Column part) {
    return IntStream.range(0, values.size())
        .filter(
            row ->
                (" " + Words.fold(values.get(row)) + " ")
                    .contains(" " + Words.fold(part.values.get(row)) + " "))
        .filter(
            row ->
                values.get(row).length() > part.values.get(row).length()
                    && !part.values.get(row).isEmpty())
        .count();
  }

  /** In how many rows the address before its @ has a word of this column. */
  long rowsEchoedIn(Column addresses) {
    return IntStream.range(0, values.size())
        .filter(
            row -> {
              String address = addresses.values.get(row).toLowerCase(Locale.ROOT);
              String local = address.substring(0, Math.max(0, address.indexOf('@')));
              return Stream.of(Words.fold(values.get(row)).split(" ", -1))
                  .anyMatch(word -> word.length() > 2 && local.contains(word));
            })
        .count();
  }
}

package io.atelier.workshop.download;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes rows so that Excel reads them as they are meant, and runs none of them. */
public final class Csv {
  public static final String MEDIA_TYPE = "text/csv; charset=utf-8";

  /** Where a spreadsheet may see a formula start, whatever blank it passes over first. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}\\p{C}]*+[=+@＝＋－＠-]");

  /** The one form that Excel takes for a time in every language. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final CSVPrinter printer;

  public Csv(Writer out, char separator) throws IOException {
    // Without the mark, Excel takes the file for the local code page.
    out.write('\ufeff');
    printer =
        new CSVPrinter(
            out,
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(QuoteMode.MINIMAL)
                .get());
  }

  /** Reads the query parameter. Excel wants semicolons wherever a comma is the decimal mark. */
  public static char separator(@Nullable String name) {
    return switch (requireNonNullElse(name, "comma")) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      default ->
          throw Refusal.invalid(
              "separator",
              new FieldReasons.NotOneOf(List.of("comma", "semicolon")),
              "must be comma or semicolon");
    };
  }

  public void row(Collection<? extends @Nullable Object> cells) throws IOException {
    printer.printRecord(cells.stream().map(Csv::cell).toList());
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Instant time) {
      return TIME.format(time);
    }
    String text =
        value instanceof List<?> list
            ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
            : Objects.toString(value, "");
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}

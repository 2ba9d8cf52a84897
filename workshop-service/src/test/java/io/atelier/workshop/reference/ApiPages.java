package io.atelier.workshop.reference;

import io.atelier.workshop.support.ApiDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the pages of docs/api define. A name is defined by a table row that has it in the column for
 * its kind, and says something in another. A mention anywhere else does not count.
 */
final class ApiPages {
  /** Each is the heading of a column. */
  enum Kind {
    COMMAND("command"),
    EVENT("event"),
    SIGNAL("signal"),
    SNAPSHOT_MEMBER("snapshot member"),
    ERROR_CODE("code");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  private static final Pattern NAME = Pattern.compile("`([a-z_]+)( \\{[^`]*})?`");

  private static final Pattern OPENING = Pattern.compile("# (.+)\n\n\\*(.+)\\*\n");
  private static final Pattern INDEX_ROWS = Pattern.compile("(?m)(^\\| \\[.*\n)+");

  private record Definition(String heading, String name, String page, int column) {}

  private final Map<String, String> textByPage;
  private final List<Definition> definitions = new ArrayList<>();

  ApiPages(Map<String, String> textByPage) {
    this.textByPage = new TreeMap<>(textByPage);
    this.textByPage.forEach(this::read);
  }

  static ApiPages committed() throws IOException {
    Map<String, String> texts = new HashMap<>();
    try (Stream<Path> files = Files.list(ApiDocument.FOLDER)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".md")).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return new ApiPages(texts);
  }

  /** Of several pages, the one that has the name furthest to the left. */
  Optional<String> pageOf(Kind kind, String name) {
    return definitions.stream()
        .filter(it -> it.heading().equals(kind.heading) && it.name().equals(name))
        .min(Comparator.comparingInt(Definition::column))
        .map(Definition::page);
  }

  /** The names that have a row of their own, which is one that begins with them. */
  List<String> listed(Kind kind) {
    return definitions.stream()
        .filter(it -> it.heading().equals(kind.heading) && it.column() == 0)
        .map(Definition::name)
        .toList();
  }

  /** README.md, with a row for each other page: its title, and the line in italics below that. */
  String index() {
    List<String> rows = new ArrayList<>();
    textByPage.forEach(
        (page, text) -> {
          Matcher opening = OPENING.matcher(text);
          if (opening.lookingAt()) {
            rows.add("| [%s](%s) | %s |\n".formatted(opening.group(1), page, opening.group(2)));
          } else if (!page.equals("README.md")) {
            throw new IllegalStateException(
                page + " must have a summary in italics below its title");
          }
        });
    Collections.sort(rows);
    return INDEX_ROWS
        .matcher(textByPage.get("README.md"))
        .replaceFirst(Matcher.quoteReplacement(String.join("", rows)));
  }

  private void read(String page, String text) {
    List<String> headings = List.of();
    for (String line : text.lines().toList()) {
      List<String> cells =
          line.startsWith("|")
              ? Stream.of(line.substring(1).split("\\|", -1)).map(String::strip).toList()
              : List.of();
      if (cells.isEmpty() || headings.isEmpty()) {
        headings = cells;
      } else if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
        for (int column = 0; column < Math.min(cells.size(), headings.size()); column++) {
          for (MatchResult name : NAME.matcher(cells.get(column)).results().toList()) {
            definitions.add(new Definition(headings.get(column), name.group(1), page, column));
          }
        }
      }
    }
  }
}

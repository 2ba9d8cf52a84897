package io.atelier.workshop.ownership;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a piece of code names one table. */
final class TableUse {
  private static final Pattern QUERY =
      Pattern.compile("(?is)\\bselect\\s|\\b(from|update)\\s.*\\b(where|set|order by)\\s");

  private final String table;
  private final Pattern word;
  private final Pattern afterKeyword;
  private final Pattern written;

  TableUse(String table, CompiledCode code) {
    this.table = table;
    // SQL ignores the case of a table's name, and HQL heeds that of an entity's.
    String names =
        String.join(
            "|",
            Stream.concat(Stream.of("(?i:" + table + ")"), code.entitiesOf(table).stream())
                .toList());
    String name = "(?:[\\w\"]+\\.)*\"?(?:" + names + ")\\b";
    word = Pattern.compile("(?<![\\w':])(?:" + names + ")\\b");
    afterKeyword =
        Pattern.compile("\\b(?i:from|join|into|update|using|table|only|truncate)\\s+" + name);
    written = Pattern.compile("\\b(?i:insert\\s+into|update|delete\\s+from)\\s+" + name);
  }

  /** In a query's text, as the argument of one that is built elsewhere, or through its entity. */
  boolean isNamedBy(CompiledCode.Member member) {
    return member.queriedEntities.contains(table)
        || member.strings.stream()
            .anyMatch(
                text ->
                    afterKeyword.matcher(text).find()
                        || (QUERY.matcher(text).find() && word.matcher(text).find())
                        || isArgument(member, text.strip()));
  }

  boolean isReadBy(CompiledCode.Member member) {
    return isNamedBy(member) || member.readEntities.contains(table);
  }

  boolean isWrittenBy(CompiledCode.Member member) {
    return member.writtenEntities.contains(table)
        || member.strings.stream().anyMatch(text -> written.matcher(text).find());
  }

  /** The bare name in a call to the database, unless it is that of a parameter in HQL. */
  private boolean isArgument(CompiledCode.Member member, String text) {
    return member.callsDatabase
        && word.matcher(text).matches()
        && member.strings.stream().noneMatch(query -> query.contains(":" + text));
  }
}

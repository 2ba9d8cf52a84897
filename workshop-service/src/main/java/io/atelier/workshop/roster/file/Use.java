package io.atelier.workshop.roster.file;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a column is read as. */
@Schema(
    name = "RosterColumnUse",
    enumeration = {
      "email",
      "name",
      "last_comma_first",
      "first_name",
      "last_name",
      "role",
      "team",
      "tags",
      "ignore"
    })
public enum Use {
  EMAIL,
  NAME,
  /** "Holt, Mira", which is read as "Mira Holt". */
  LAST_COMMA_FIRST,
  FIRST_NAME,
  LAST_NAME,
  ROLE,
  TEAM,
  TAGS,
  IGNORE;

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads the query parameter: a use for each column from the left, with commas between them. */
  static List<Use> listOf(String parameter) {
    List<Use> uses = Stream.of(parameter.split(",", -1)).map(Use::of).toList();
    if (!uses.contains(EMAIL)) {
      throw Refusal.invalid("columns", new RosterFileReasons.NoEmailColumn());
    }
    for (Use use : List.of(EMAIL, NAME, LAST_COMMA_FIRST, ROLE, TEAM)) {
      if (Collections.frequency(uses, use) > 1) {
        throw Refusal.invalid("columns", new RosterFileReasons.ColumnUseRepeated(use.wireName()));
      }
    }
    return uses;
  }

  private static Use of(String name) {
    return name.isBlank()
        ? IGNORE
        : Stream.of(values())
            .filter(use -> use.wireName().equals(name.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "columns",
                        new FieldReasons.NotOneOf(
                            Stream.of(values()).map(Use::wireName).toList())));
  }
}

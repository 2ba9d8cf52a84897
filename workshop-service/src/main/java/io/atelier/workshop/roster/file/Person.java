package io.atelier.workshop.roster.file;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Tags;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One person on a roster.
 *
 * @param name null if the list has none: they give it when they join
 */
@Schema(name = "RosterPerson")
public record Person(
    String email,
    @Schema(nullable = true) @Nullable String name,
    Role role,
    @Schema(nullable = true) @Nullable String team,
    List<String> tags) {
  private static final int MAX_TEAM_LENGTH = 60;
  private static final int MAX_TAGS_LENGTH = 2_000;

  /** Why one row is left out. The rest of the file is still read. */
  static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Rejection(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Throws a {@link Rejection}, or for a bad tag a refusal. */
  static Person of(Row row, Layout layout) {
    String cell = layout.cell(row, Use.EMAIL);
    NamedAddress address = NamedAddress.parse(cell).orElseThrow(() -> notAnAddress(cell));
    List<String> tags =
        layout
            .cells(row, Use.TAGS)
            .flatMap(tagsCell -> Stream.of(shortEnough(tagsCell).split("[,;|\\r\\n]", -1)))
            .filter(tag -> !tag.isBlank())
            .map(tag -> Tags.read("A tag", tag))
            .distinct()
            .sorted()
            .toList();
    if (tags.size() > Tags.MAX_EACH) {
      throw rejection("A person can have " + Tags.MAX_EACH + " tags.");
    }
    String name = Names.in(row, layout);
    return new Person(
        address.email(),
        line(
            "name",
            name.isEmpty() ? requireNonNullElse(address.name(), "") : name,
            User.MAX_NAME_LENGTH),
        roleOf(layout.cell(row, Use.ROLE)).orElse(Role.ATTENDEE),
        line("team", layout.cell(row, Use.TEAM), MAX_TEAM_LENGTH),
        tags);
  }

  static Person of(NamedAddress address) {
    return new Person(
        address.email(),
        line("name", requireNonNullElse(address.name(), ""), User.MAX_NAME_LENGTH),
        Role.ATTENDEE,
        null,
        List.of());
  }

  /** No job title makes anyone staff: a sign-up form's "teacher" is there to learn. */
  static Optional<Role> roleOf(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "",
          "attendee",
          "participant",
          "learner",
          "student",
          "teilnehmer",
          "teilnehmer/in",
          "asistente",
          "participante" ->
          Optional.of(Role.ATTENDEE);
      case "moderator", "helper" -> Optional.of(Role.MODERATOR);
      case "instructor" -> Optional.of(Role.INSTRUCTOR);
      default -> Optional.empty();
    };
  }

  static Rejection notAnAddress(String cell) {
    return rejection(
        cell.isEmpty()
            ? "It has no email address."
            : Table.quote(cell) + " is not an email address.");
  }

  static Rejection rejection(String reason) {
    return new Rejection(reason);
  }

  private static String shortEnough(String tags) {
    if (tags.length() > MAX_TAGS_LENGTH) {
      throw rejection("The tags are longer than " + MAX_TAGS_LENGTH + " characters.");
    }
    return tags;
  }

  private static @Nullable String line(String what, String text, int maxLength) {
    if (text.contains("@") && text.lines().count() > 1) {
      throw rejection("The " + what + " runs over several rows. A quotation mark may be missing.");
    }
    String line = text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    if (line.matches("(?s).*[\\p{Cc}\\p{Cs}\\ufffd].*")) {
      throw rejection("The " + what + " " + Table.quote(line) + " has a damaged character.");
    }
    if (line.codePointCount(0, line.length()) > maxLength) {
      throw rejection("The " + what + " is longer than " + maxLength + " characters.");
    }
    return line.isEmpty() ? null : line;
  }
}

package io.atelier.workshop.roster.file;

import static io.atelier.workshop.roster.file.Vocabulary.ATTENDEE;
import static io.atelier.workshop.roster.file.Vocabulary.BUYER;
import static io.atelier.workshop.roster.file.Vocabulary.EMAIL;
import static io.atelier.workshop.roster.file.Vocabulary.FILLER;
import static io.atelier.workshop.roster.file.Vocabulary.FIRST;
import static io.atelier.workshop.roster.file.Vocabulary.FIRST_NAME;
import static io.atelier.workshop.roster.file.Vocabulary.LAST;
import static io.atelier.workshop.roster.file.Vocabulary.LAST_NAME;
import static io.atelier.workshop.roster.file.Vocabulary.NAME;
import static io.atelier.workshop.roster.file.Vocabulary.NOT_A_NAME;
import static io.atelier.workshop.roster.file.Vocabulary.OWN_NAME;
import static io.atelier.workshop.roster.file.Vocabulary.PART_OF_NAME;
import static io.atelier.workshop.roster.file.Vocabulary.READING;
import static io.atelier.workshop.roster.file.Vocabulary.ROLE;
import static io.atelier.workshop.roster.file.Vocabulary.SECOND_CHOICE;
import static io.atelier.workshop.roster.file.Vocabulary.SOMEONE_ELSE;
import static io.atelier.workshop.roster.file.Vocabulary.TAGS;
import static io.atelier.workshop.roster.file.Vocabulary.TEAM;
import static io.atelier.workshop.roster.file.Vocabulary.WHOLE_NAME;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's heading says that it holds.
 *
 * @param bareName whether it has only the word "name", which may mean a part of one
 */
record Heading(Use use, Fit fit, boolean bareName) {
  private static final Pattern ASIDE = Pattern.compile("[(（][^()（）]*[)）]");

  /** Forms number a question that has the name of one of their own columns. */
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** How surely the column is about the row's own person, from least to most. */
  enum Fit {
    SOMEONE_ELSE,
    BUYER,
    SECOND_CHOICE,
    /** The heading says nothing that is known. */
    UNKNOWN,
    /** The word among others, as in "Work email". */
    MENTIONED,
    /** The word in a question, as in "What is your name?". */
    ASKED,
    PLAIN,
    /** As in "Attendee email". */
    ATTENDEE;

    boolean atLeast(Fit other) {
      return compareTo(other) >= 0;
    }
  }

  static Heading of(String cell) {
    String all = cell.contains("@") ? "" : Words.fold(cell);
    if (all.isEmpty()) {
      return new Heading(Use.IGNORE, Fit.UNKNOWN, false);
    }
    String main = Words.fold(ASIDE.matcher(cell).replaceAll(" "));
    Optional<Use> plain = plainUse(main);
    if (plain.isPresent()) {
      return new Heading(plain.get(), Fit.PLAIN, false);
    }
    if (EMAIL.occurIn(main) && nameUse(main) == Use.IGNORE) {
      return new Heading(Use.EMAIL, fit(all, EMAIL.removeFrom(all)), false);
    }
    Fit fit = fit(all, besidesName(main));
    if ((NOT_A_NAME.occurIn(ATTENDEE.removeFrom(main)) && !OWN_NAME.occurIn(main))
        || READING.occurIn(all)) {
      return new Heading(Use.IGNORE, whose(all).orElse(Fit.SECOND_CHOICE), false);
    }
    Use use = nameUse(main);
    boolean bare = use == Use.NAME && isBareName(main);
    // As in "Name (First)".
    if (bare && nameUse(all) != Use.IGNORE && fit(all, besidesName(all)).atLeast(Fit.ASKED)) {
      use = nameUse(all);
      bare = isBareName(all);
    }
    return new Heading(use, use == Use.IGNORE ? whose(all).orElse(Fit.UNKNOWN) : fit, bare);
  }

  /** How many different things the row's cells clearly name. */
  static long countIn(Row row) {
    return row.cells().stream()
        .limit(Table.MAX_COLUMNS)
        .map(Heading::of)
        .filter(heading -> heading.use != Use.IGNORE && heading.fit.atLeast(Fit.ASKED))
        .map(Heading::use)
        .distinct()
        .count();
  }

  /** A form's question about "your role" or "your team" means the one at work. */
  private static Optional<Use> plainUse(String words) {
    if (ROLE.has(words)) {
      return Optional.of(Use.ROLE);
    }
    if (TEAM.has(words)) {
      return Optional.of(Use.TEAM);
    }
    return TAGS.has(words) ? Optional.of(Use.TAGS) : Optional.empty();
  }

  private static Use nameUse(String words) {
    String besidesParts = WHOLE_NAME.removeFrom(LAST_NAME.removeFrom(FIRST_NAME.removeFrom(words)));
    String rest = NAME.removeFrom(besidesParts);
    boolean name = !rest.equals(besidesParts);
    boolean mentionsName = !rest.equals(words);
    boolean nothingElse = ATTENDEE.removeFrom(FILLER.removeFrom(besidesName(words))).isEmpty();
    boolean first = FIRST_NAME.occurIn(words) || (nothingElse && FIRST.occurIn(rest));
    boolean last = LAST_NAME.occurIn(words) || (nothingElse && LAST.occurIn(rest));
    // As in "Nom et prénom", but not in "Attendee name: Given name".
    boolean withOtherPart =
        name
            && (FIRST_NAME.occurIn(words) || LAST_NAME.occurIn(words))
            && !PART_OF_NAME.occurIn(words);
    if ((first && last) || withOtherPart || WHOLE_NAME.occurIn(words)) {
      return Use.NAME;
    }
    if (first || last) {
      return first ? Use.FIRST_NAME : Use.LAST_NAME;
    }
    return mentionsName || ATTENDEE.has(words) ? Use.NAME : Use.IGNORE;
  }

  private static boolean isBareName(String words) {
    return NAME.occurIn(words)
        && Stream.of(FIRST_NAME, LAST_NAME, WHOLE_NAME).noneMatch(list -> list.occurIn(words))
        && Stream.of(FIRST, LAST).noneMatch(list -> list.occurIn(NAME.removeFrom(words)));
  }

  private static String besidesName(String words) {
    String rest = words;
    for (Words list : List.of(FIRST_NAME, LAST_NAME, WHOLE_NAME, NAME, FIRST, LAST)) {
      rest = list.removeFrom(rest);
    }
    return rest;
  }

  /** {@code rest} is what is left of the heading without the word for its use. */
  private static Fit fit(String all, String rest) {
    Optional<Fit> whose = whose(all);
    if (whose.isPresent()) {
      return whose.get();
    }
    if (rest.isEmpty()) {
      return Fit.PLAIN;
    }
    // A bare "Attendee" or "Student" is less sure to be a name than "Name" is.
    if (rest.equals(all)) {
      return Fit.ASKED;
    }
    String unexplained =
        FILLER.removeFrom(ATTENDEE.removeFrom(NUMBER.matcher(rest).replaceAll(" ")));
    if (!unexplained.isEmpty()) {
      return Fit.MENTIONED;
    }
    return ATTENDEE.occurIn(rest) ? Fit.ATTENDEE : Fit.ASKED;
  }

  private static Optional<Fit> whose(String words) {
    if (SOMEONE_ELSE.occurIn(words)) {
      return Optional.of(Fit.SOMEONE_ELSE);
    }
    if (BUYER.occurIn(words)) {
      return Optional.of(Fit.BUYER);
    }
    return SECOND_CHOICE.occurIn(words) ? Optional.of(Fit.SECOND_CHOICE) : Optional.empty();
  }
}

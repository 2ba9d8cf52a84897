package io.atelier.workshop.roster.file;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import io.atelier.protocol.FieldReason;
import io.atelier.workshop.roster.file.Heading.Fit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each column holds, from its heading and its values. */
final class ColumnGuess {
  private final List<Column> columns;
  private final Consumer<String> notes;
  private final List<Use> uses;
  private @Nullable FieldReason doubt;

  ColumnGuess(List<Column> columns, Consumer<String> notes) {
    this.columns = columns;
    this.notes = notes;
    uses = new ArrayList<>(Collections.nCopies(columns.size(), Use.IGNORE));
    boolean headed = columns.stream().anyMatch(column -> !column.title().isEmpty());
    Optional<Column> email = chooseEmail();
    if (!headed) {
      email.ifPresent(this::chooseWithoutHeadings);
      return;
    }
    List.of(Use.ROLE, Use.TEAM, Use.TAGS).forEach(this::choosePlain);
    chooseNamesByHeading();
    if (!hasNames()) {
      email.ifPresent(this::chooseNamesByValues);
    }
  }

  /** One for each column. With a {@link #doubt} they are only a suggestion. */
  List<Use> uses() {
    return uses;
  }

  /** Why someone has to say which column is what. */
  Optional<FieldReason> doubt() {
    return Optional.ofNullable(doubt);
  }

  private Optional<Column> chooseEmail() {
    // A stray address under another heading does not count.
    List<Column> holding =
        where(
            column ->
                column.heading().use() == Use.EMAIL
                    ? column.filled().anyMatch(NamedAddress::isOne)
                    : column.filled().filter(NamedAddress::isOne).count() * 3
                        > column.values().size());
    if (holding.isEmpty()) {
      doubt(new RosterFileReasons.AddressesInSeveralColumns());
      return Optional.empty();
    }
    // People have an address each, so a column with few different ones is not theirs.
    long most =
        holding.stream()
            .filter(column -> fitOf(column).atLeast(Fit.SECOND_CHOICE))
            .mapToLong(Column::distinctAddresses)
            .max()
            .orElse(0);
    List<Column> varied =
        holding.stream().filter(column -> column.distinctAddresses() * 2 >= most).toList();
    List<Column> best = bestFitting(varied);
    // Where no heading is clear, the addresses that resemble the names are the people's own.
    List<Column> rivals =
        fitOf(best.get(0)).atLeast(Fit.PLAIN)
            ? best
            : varied.stream()
                .filter(column -> best.contains(column) || fitOf(column).atLeast(Fit.UNKNOWN))
                .toList();
    List<Column> names =
        where(column -> fitOf(column).atLeast(Fit.UNKNOWN) && column.looksLikeNames()).stream()
            .limit(10)
            .toList();
    Column chosen =
        clearWinner(
                rivals,
                column -> names.stream().mapToLong(it -> it.rowsEchoedIn(column)).max().orElse(0))
            .orElseGet(() -> firstUnlessTheyDiffer(best));
    if (fitOf(chosen) == Fit.SOMEONE_ELSE) {
      doubt(new RosterFileReasons.OnlyOthersAddresses(Table.excerpt(chosen.title())));
    }
    holding.stream()
        .filter(other -> !other.sameValuesAs(chosen))
        .findFirst()
        .ifPresent(
            other ->
                notes.accept(
                    "The addresses were taken from %s, and not from %s."
                        .formatted(chosen.label(), other.label())));
    assign(chosen, Use.EMAIL);
    return Optional.of(chosen);
  }

  /** An empty column counts too: an empty "tags" takes people's tags away. */
  private void choosePlain(Use use) {
    List<Column> headed = where(column -> column.heading().use() == use && !isMeetingRoles(column));
    List<Column> filled = headed.stream().filter(column -> !column.isEmpty()).toList();
    if (!headed.isEmpty()) {
      assign(filled.isEmpty() ? headed.get(0) : firstUnlessTheyDiffer(filled), use);
    }
  }

  /** In a German report from Teams, "Moderator" is everyone who may share their screen. */
  private static boolean isMeetingRoles(Column column) {
    return column.heading().use() == Use.ROLE
        && column.filled().anyMatch("Organisator"::equalsIgnoreCase);
  }

  private void chooseNamesByHeading() {
    List<Column> wholes = named(Use.NAME);
    List<Column> firsts = named(Use.FIRST_NAME);
    List<Column> lasts = named(Use.LAST_NAME);
    Fit top =
        Stream.of(wholes, firsts, lasts)
            .flatMap(List::stream)
            .map(ColumnGuess::fitOf)
            .max(Fit::compareTo)
            .orElse(Fit.SOMEONE_ELSE);
    // A nickname or the buyer's name is no part of a name that the file has in a better form.
    Predicate<Column> fits =
        column ->
            fitOf(column) == top || (top != Fit.ATTENDEE && fitOf(column).atLeast(Fit.MENTIONED));
    Optional<Column> first =
        oneOf(
            firsts.stream()
                .filter(fits.or(column -> wholes.isEmpty() && fitOf(column) == Fit.SECOND_CHOICE))
                .toList());
    List<Column> surnames = surnamesAmong(lasts.stream().filter(fits).toList());
    boolean bothParts = first.isPresent() && !surnames.isEmpty();
    Optional<Column> whole =
        oneOf(
            wholes.stream()
                .filter(bothParts ? column -> fitOf(column) == top && top.atLeast(Fit.ASKED) : fits)
                .toList());

    Optional<Column> onlyPart =
        bothParts ? Optional.empty() : first.or(() -> surnames.stream().findFirst());
    if (whole.isPresent() && onlyPart.isPresent()) {
      if (!isOtherPart(whole.get(), onlyPart.get())) {
        assignWhole(whole.get());
        return;
      }
      assign(whole.get(), first.isPresent() ? Use.LAST_NAME : Use.FIRST_NAME);
    } else {
      whole.ifPresent(this::assignWhole);
    }
    first.ifPresent(column -> assign(column, Use.FIRST_NAME));
    surnames.forEach(column -> assign(column, Use.LAST_NAME));
    if (whole.isEmpty() && onlyPart.isPresent()) {
      notes.accept("Only %s was read as the names.".formatted(onlyPart.get().label()));
    }
  }

  /** Whether "Name" is what {@code part} lacks, as beside "Vorname" or "Apellidos". */
  private static boolean isOtherPart(Column name, Column part) {
    boolean englishFirstName = Words.fold(part.title()).matches(".*(first|given).*");
    return name.heading().bareName()
        && name.rowsContaining(part) * 2 <= part.filled().count()
        && !(englishFirstName && name.mostly(value -> value.contains(" ")));
  }

  private void assignWhole(Column column) {
    boolean sorted =
        Vocabulary.SORTED_NAME.has(Words.fold(column.title()))
            && column.mostly(value -> value.contains(","));
    assign(column, sorted ? Use.LAST_COMMA_FIRST : Use.NAME);
  }

  private void chooseNamesByValues(Column email) {
    List<Column> candidates =
        where(
            column ->
                uses.get(column.index()) == Use.IGNORE
                    && fitOf(column) == Fit.UNKNOWN
                    && column.looksLikeNames());
    List<Column> echoed =
        candidates.stream()
            .filter(column -> column.rowsEchoedIn(email) * 3 > column.values().size())
            .toList();
    List<Column> likely = echoed.isEmpty() ? candidates : echoed;
    List<Column> wholes = likely.stream().filter(ColumnGuess::hasSeveralWords).toList();
    Optional<Column> partner =
        likely.stream().findFirst().flatMap(column -> beside(column, candidates));
    if (wholes.size() == 1
        || (likely.size() == 1
            && partner.isEmpty()
            && (!echoed.isEmpty() || columns.size() == 2))) {
      Column chosen = wholes.isEmpty() ? likely.get(0) : wholes.get(0);
      assign(chosen, Use.NAME);
      notes.accept("Judging by its values, %s was read as the names.".formatted(chosen.label()));
    } else if (wholes.isEmpty() && !echoed.isEmpty() && partner.isPresent()) {
      List<Column> parts =
          Stream.of(likely.get(0), partner.get()).sorted(comparing(Column::index)).toList();
      assign(parts.get(0), Use.FIRST_NAME);
      assign(parts.get(1), Use.LAST_NAME);
      notes.accept(
          "Judging by their values, %s and %s were read as first and last names."
              .formatted(parts.get(0).label(), parts.get(1).label()));
    } else if (!candidates.isEmpty()) {
      notes.accept("No column was read as the names. If one has them, choose it.");
    }
  }

  /** Chinese and Korean names have no space. */
  private static boolean hasSeveralWords(Column column) {
    return column.mostly(value -> value.matches("(?s).*\\p{Z}.*|[" + Words.EAST_ASIAN + "]{3,5}"));
  }

  private static Optional<Column> beside(Column column, List<Column> candidates) {
    return candidates.stream()
        .filter(other -> Math.abs(other.index() - column.index()) == 1 && !hasSeveralWords(other))
        .max(comparing(Column::index));
  }

  /** Nothing says whether a third column is a surname, a team or a tag. */
  private void chooseWithoutHeadings(Column email) {
    List<Column> others = where(column -> column.index() != email.index() && !column.isEmpty());
    if (others.size() == 1
        && others.get(0).couldHoldNames()
        && !others.get(0).mostly(value -> Person.roleOf(value).isPresent())) {
      assign(others.get(0), Use.NAME);
      notes.accept(
          "The file has no headings, so %s was read as the names."
              .formatted(others.get(0).label()));
    } else if (!others.isEmpty()) {
      chooseNamesByValues(email);
      doubt(new RosterFileReasons.NoHeadings());
    }
  }

  /** The best of the columns that are headed as this and could hold names. */
  private List<Column> named(Use use) {
    List<Column> headed =
        where(
            column ->
                column.heading().use() == use
                    && uses.get(column.index()) == Use.IGNORE
                    && fitOf(column) != Fit.SOMEONE_ELSE
                    && column.couldHoldNames()
                    && (fitOf(column).atLeast(Fit.ASKED) || isVaried(column)));
    // A form's own "Name" is filled only for those who were signed in.
    long most = headed.stream().mapToLong(column -> column.filled().count()).max().orElse(0);
    return bestFitting(
        headed.stream().filter(column -> column.filled().count() * 2 >= most).toList());
  }

  private static boolean isVaried(Column column) {
    return column.values().size() < 3 || column.filled().distinct().count() > 1;
  }

  /** A Spanish form may have a column for each of two surnames. */
  private List<Column> surnamesAmong(List<Column> lasts) {
    boolean twoSurnames =
        lasts.size() == 2
            && lasts.stream()
                .allMatch(
                    column -> Vocabulary.ONE_OF_TWO_SURNAMES.occurIn(Words.fold(column.title())));
    return twoSurnames ? lasts : oneOf(lasts).stream().toList();
  }

  private Optional<Column> oneOf(List<Column> equals) {
    return equals.isEmpty() ? Optional.empty() : Optional.of(firstUnlessTheyDiffer(equals));
  }

  private Column firstUnlessTheyDiffer(List<Column> equals) {
    Column first = equals.get(0);
    equals.stream()
        .filter(other -> !other.sameValuesAs(first))
        .findFirst()
        .ifPresent(
            other ->
                doubt(
                    first.title().isEmpty()
                        ? new RosterFileReasons.AddressesInSeveralColumns()
                        : new RosterFileReasons.AmbiguousColumns(
                            Table.excerpt(first.title()), Table.excerpt(other.title()))));
    return first;
  }

  /** The one that scores more than twice as much as any that differs from it. */
  private static Optional<Column> clearWinner(List<Column> columns, ToLongFunction<Column> score) {
    Column best = Collections.max(columns, comparingLong(score));
    long top = score.applyAsLong(best);
    return Optional.of(best)
        .filter(
            it ->
                columns.stream()
                    .allMatch(
                        other -> other.sameValuesAs(best) || score.applyAsLong(other) * 2 < top));
  }

  private static List<Column> bestFitting(List<Column> columns) {
    Optional<Fit> best = columns.stream().map(ColumnGuess::fitOf).max(Fit::compareTo);
    return columns.stream().filter(column -> best.equals(Optional.of(fitOf(column)))).toList();
  }

  private boolean hasNames() {
    return Stream.of(Use.NAME, Use.LAST_COMMA_FIRST, Use.FIRST_NAME, Use.LAST_NAME)
        .anyMatch(uses::contains);
  }

  private static Fit fitOf(Column column) {
    return column.heading().fit();
  }

  private List<Column> where(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  private void assign(Column column, Use use) {
    uses.set(column.index(), use);
  }

  private void doubt(FieldReason reason) {
    if (doubt == null) {
      doubt = reason;
    }
  }
}

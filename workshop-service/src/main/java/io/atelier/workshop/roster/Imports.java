package io.atelier.workshop.roster;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.roster.file.ColumnView;
import io.atelier.workshop.roster.file.Person;
import io.atelier.workshop.roster.file.RosterFile;
import io.atelier.workshop.team.NamedTeams;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Reads a file into a workshop's roster. All of it is stored, or none. */
@Singleton
final class Imports {
  private final Transactions transactions;
  private final Entries entries;
  private final RosterSync rosterSync;
  private final Alarms alarms;
  private final Clock clock;

  Imports(
      Transactions transactions,
      Entries entries,
      RosterSync rosterSync,
      Alarms alarms,
      Clock clock) {
    this.transactions = transactions;
    this.entries = entries;
    this.rosterSync = rosterSync;
    this.alarms = alarms;
    this.clock = clock;
  }

  /**
   * What a file holds, and what importing it does.
   *
   * @param people as the roster has them afterwards, with what the file left unsaid
   * @param added how many of the people were not on the roster
   * @param notes whatever was guessed or passed over
   * @param columns from the left, and none for a list of nothing but addresses
   * @param cancelled those whom the file marks as not coming
   */
  @Schema(name = "RosterImport")
  record Outcome(
      List<Person> people,
      List<RosterFile.Rejected> rejected,
      int added,
      List<String> notes,
      List<ColumnView> columns,
      List<RosterFile.Cancelled> cancelled) {}

  Outcome run(Workshop workshop, RosterFile file, boolean dryRun) {
    List<Person> people = file.people();
    if (people.stream()
            .map(Person::team)
            .filter(Objects::nonNull)
            .map(Participant::keyOf)
            .distinct()
            .count()
        > NamedTeams.MAX) {
      throw new Refusal(new RosterReasons.RosterHasTooManyTeams(NamedTeams.MAX));
    }
    return transactions.call(
        () -> {
          entries.lock(workshop.id);
          int added = entries.countNew(workshop.id, people);
          if (entries.count(workshop.id) + added > RosterFile.MAX_ROWS) {
            throw new Refusal(new RosterReasons.RosterFull(RosterFile.MAX_ROWS));
          }
          Map<String, Person> known = entries.known(workshop.id);
          List<Person> merged =
              people.stream()
                  .map(person -> file.laidOver(known.getOrDefault(person.email(), person), person))
                  .toList();
          if (!dryRun && entries.merge(workshop.id, merged) && !known.isEmpty()) {
            alarms.soonIn(workshop.id, rosterSync.kind(), "", clock.instant());
          }
          return new Outcome(
              merged,
              file.rejected(),
              added,
              notes(workshop, file, merged),
              file.columns(),
              file.cancelled());
        });
  }

  private static List<String> notes(Workshop workshop, RosterFile file, List<Person> people) {
    List<String> notes = new ArrayList<>(file.notes());
    long attendees = people.stream().filter(person -> !person.role().isStaff()).count();
    if (attendees < people.size()) {
      notes.add("People who will be staff: " + (people.size() - attendees) + ".");
    }
    if (attendees > workshop.maxParticipants) {
      notes.add(
          "The list has %d attendees, and the workshop %d seats. Add seats before they join."
              .formatted(attendees, workshop.maxParticipants));
    }
    return notes;
  }
}

package io.atelier.workshop.roster;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.roster.file.Person;
import io.atelier.workshop.roster.file.RosterFile;
import io.atelier.workshop.team.NamedTeams;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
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
   * @param added how many of the people were not on the roster
   * @param notes whatever was guessed or passed over
   */
  @Schema(name = "RosterImport")
  record Outcome(
      List<Person> people, List<RosterFile.Rejected> rejected, int added, List<String> notes) {}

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
          if (!dryRun && entries.merge(workshop.id, people, file.columns()) > added) {
            alarms.soonIn(workshop.id, rosterSync.kind(), "", clock.instant());
          }
          return new Outcome(people, file.rejected(), added, notes(workshop, file));
        });
  }

  private static List<String> notes(Workshop workshop, RosterFile file) {
    List<String> notes = new ArrayList<>(file.notes());
    long attendees = file.people().stream().filter(person -> !person.role().isStaff()).count();
    if (attendees < file.people().size()) {
      notes.add("People who will be staff: " + (file.people().size() - attendees) + ".");
    }
    if (attendees > workshop.maxParticipants) {
      notes.add(
          "The list has %d attendees, and the workshop %d seats. Add seats before they join."
              .formatted(attendees, workshop.maxParticipants));
    }
    return notes;
  }
}

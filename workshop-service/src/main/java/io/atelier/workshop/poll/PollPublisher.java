package io.atelier.workshop.poll;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Function;

/** Tells each role of a poll what that role may know. */
@Singleton
final class PollPublisher {
  private static final Audience ATTENDEES = Audience.ofRoles(Set.of(Role.ATTENDEE));

  private final Ballots ballots;
  private final Sql sql;

  PollPublisher(Ballots ballots, Sql sql) {
    this.ballots = ballots;
    this.sql = sql;
  }

  /** Emits an event that holds the whole poll. */
  void emitPoll(Commit commit, Poll poll, Function<PollView, RoomEvent> event) {
    PollCounts count = poll.published();
    emit(commit, poll, poll.existsFor(false), staff -> event.apply(poll.view(staff, count)));
  }

  /** Emits the counts, if they differ from those that were last emitted. */
  void emitTally(Commit commit, Poll poll) {
    if (!recount(commit, poll)) {
      return;
    }
    PollCounts count = poll.published();
    emit(
        commit,
        poll,
        poll.showsResultsTo(false),
        staff -> {
          PollView view = poll.view(staff, count);
          return new PollEvents.Tally(
              poll.id, view.ballotCount(), view.tally(), view.correctCount(), view.answers());
        });
  }

  void emitDeletion(Commit commit, Poll poll) {
    commit.deleteText(poll.id);
    emit(commit, poll, poll.existsFor(false), staff -> new PollEvents.Deleted(poll.id));
  }

  /** Brings the published counts up to date, for an event that is about to carry them. */
  boolean recount(Commit commit, Poll poll) {
    PendingVotes.of(commit, sql, poll).flush();
    String before = poll.published;
    poll.published = Json.write(ballots.count(poll));
    return !poll.published.equals(before);
  }

  private static void emit(
      Commit commit, Poll poll, boolean toAttendees, Function<Boolean, RoomEvent> eventForStaff) {

    RoomEvent staffs = eventForStaff.apply(true);
    RoomEvent attendees = toAttendees ? eventForStaff.apply(false) : null;
    if (staffs.equals(attendees)) {
      commit.emitAbout(poll.id, Audience.EVERYONE, staffs);
      return;
    }
    if (attendees != null) {
      commit.emitAbout(poll.id, ATTENDEES, attendees);
    }
    // Last, so that the ack to a staff member names an event that they get.
    commit.emitAbout(poll.id, Audience.STAFF, staffs);
  }
}

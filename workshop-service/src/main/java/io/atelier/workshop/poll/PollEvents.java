package io.atelier.workshop.poll;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells each role of a poll what that role may know. */
@Singleton
final class PollEvents {
  private static final Audience ATTENDEES = Audience.ofRoles(Set.of(Role.ATTENDEE));

  private final Ballots ballots;
  private final Sql sql;

  PollEvents(Ballots ballots, Sql sql) {
    this.ballots = ballots;
    this.sql = sql;
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Tally(
      UUID pollId,
      @Nullable Integer ballotCount,
      @Nullable List<Integer> tally,
      @Nullable Integer correctCount,
      @Nullable List<TextAnswer> answers) {}

  record Deleted(UUID pollId) {}

  /** Emits an event that holds the whole poll. */
  void tell(Commit commit, String type, Poll poll) {
    PollCounts count = poll.published();
    emit(commit, type, poll, poll.existsFor(false), staff -> poll.view(staff, count));
  }

  /** Emits the counts, if they differ from those that were last emitted. */
  void emitTally(Commit commit, Poll poll) {
    if (!recount(commit, poll)) {
      return;
    }
    PollCounts count = poll.published();
    emit(
        commit,
        "poll_tally",
        poll,
        poll.showsResultsTo(false),
        staff -> {
          PollView view = poll.view(staff, count);
          return new Tally(
              poll.id, view.ballotCount(), view.tally(), view.correctCount(), view.answers());
        });
  }

  void emitDeletion(Commit commit, Poll poll) {
    commit.blank(
        poll.id,
        payload -> {
          if (payload.has("question")) {
            payload.put("question", "").putArray("options");
          }
          if (payload.has("answers")) {
            payload.putArray("answers");
          }
        });
    emit(commit, "poll_deleted", poll, poll.existsFor(false), staff -> new Deleted(poll.id));
  }

  /** Brings the published counts up to date, for an event that is about to carry them. */
  boolean recount(Commit commit, Poll poll) {
    PendingVotes.of(commit, sql, poll).flush();
    String before = poll.published;
    poll.published = Json.write(ballots.count(poll));
    return !poll.published.equals(before);
  }

  private static void emit(
      Commit commit,
      String type,
      Poll poll,
      boolean toAttendees,
      Function<Boolean, Object> payloadForStaff) {
    Object staffs = payloadForStaff.apply(true);
    Object attendees = toAttendees ? payloadForStaff.apply(false) : null;
    if (staffs.equals(attendees)) {
      commit.emitAbout(poll.id, type, Audience.EVERYONE, staffs);
      return;
    }
    if (attendees != null) {
      commit.emitAbout(poll.id, type, ATTENDEES, attendees);
    }
    // Last, so that the ack to a staff member names an event that they get.
    commit.emitAbout(poll.id, type, Audience.STAFF, staffs);
  }
}

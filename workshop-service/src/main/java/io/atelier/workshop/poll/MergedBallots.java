package io.atelier.workshop.poll;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Gives a freed seat's ballots to the seat that stays. */
@Singleton
final class MergedBallots {
  private final Sql sql;
  private final Polls polls;
  private final PollPublisher publisher;

  MergedBallots(Sql sql, Polls polls, PollPublisher publisher) {
    this.sql = sql;
    this.polls = polls;
    this.publisher = publisher;
  }

  private record Duplicate(UUID pollId, int choices) {}

  void follow(@Observes SeatsMerged merged) {
    Commit commit = merged.commit();
    polls.onStage(merged.workshopId()).forEach(poll -> PendingVotes.of(commit, sql, poll).flush());
    dropDuplicates(merged);
    sql.update(
        """
        update ballots b set user_id = ? from polls p
        where p.workshop_id = ? and b.poll_id = p.id and b.user_id = ? and (? or not p.anonymous)
          and not exists (select from ballots where poll_id = p.id and user_id = ?)
        """,
        merged.kept().userId,
        merged.workshopId(),
        merged.other().userId,
        merged.withAnonymous(),
        merged.kept().userId);
  }

  /**
   * Where both seats chose, the kept seat's choice stands. A second text stays, and so does a
   * second anonymous ballot, since a count that fell now would show how the person had voted.
   */
  private void dropDuplicates(SeatsMerged merged) {
    List<Duplicate> duplicates =
        sql.list(
            """
            delete from ballots b using polls p
            where p.workshop_id = ? and b.poll_id = p.id and b.user_id = ? and not p.anonymous and p.kind <> 'TEXT'
              and exists (select from ballots where poll_id = p.id and user_id = ?)
            returning b.poll_id, b.choices
            """,
            row -> new Duplicate(Sql.uuid(row, "poll_id"), row.getInt("choices")),
            merged.workshopId(),
            merged.other().userId,
            merged.kept().userId);
    for (Duplicate duplicate : duplicates) {
      Poll poll = polls.find(merged.workshopId(), duplicate.pollId()).orElseThrow();
      poll.count(duplicate.choices(), -1);
      publisher.emitTally(merged.commit(), poll);
    }
  }
}

package io.atelier.workshop.poll;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.message.Authorship;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Reads stored ballots. */
@Singleton
final class Ballots implements Authorship {
  private static final int ANSWERS_IN_A_COUNT = 20;

  private final Sql sql;

  Ballots(Sql sql) {
    this.sql = sql;
  }

  /** One person's own. {@code removed} says that staff have erased its text. */
  @Schema(name = "OwnBallot")
  public record Own(
      UUID pollId,
      List<Integer> options,
      @Schema(nullable = true) @Nullable String text,
      boolean removed) {}

  /** A ballot with its voter's name. {@code correct} is null unless the poll is a quiz. */
  @Schema(name = "PollVoter")
  public record Voter(
      UUID id,
      UUID userId,
      String name,
      List<Integer> options,
      @Schema(nullable = true) @Nullable String text,
      @Schema(nullable = true) @Nullable Boolean correct) {}

  private record Numbered<T>(long number, T item) {}

  PollCounts count(Poll poll) {
    return PollCounts.of(
        poll,
        poll.kind == PollView.Kind.TEXT
            ? answers(poll, Long.MAX_VALUE, ANSWERS_IN_A_COUNT).items()
            : List.of());
  }

  /** Newest first. */
  Page<TextAnswer> answers(Poll poll, long before, int limit) {
    return answers(poll, "number < ? order by number desc", before, limit);
  }

  /** Oldest first. */
  Page<TextAnswer> answersAfter(Poll poll, long after, int limit) {
    return answers(poll, "number > ? order by number", after, limit);
  }

  /** In the order in which they first voted. Ask {@link Poll#showsVotersTo} first. */
  Page<Voter> voters(Poll poll, long after, int limit) {
    List<Numbered<Voter>> rows =
        sql.list(
            """
            select b.id, b.number, b.choices, b.text, p.user_id, p.name from ballots b
            join %1$s seat on seat.workshop_id = ? and seat.user_id = b.user_id,
            lateral (
              select user_id, name from %1$s p
              where workshop_id = seat.workshop_id and user_id = coalesce(seat.merged_into, seat.user_id) limit 1
            ) p
            where b.poll_id = ? and b.number > ? and not b.removed order by b.number limit ?
            """
                .formatted(Participants.WITH_MERGED),
            row ->
                new Numbered<>(
                    row.getLong("number"),
                    new Voter(
                        Sql.uuid(row, "id"),
                        Sql.uuid(row, "user_id"),
                        row.getString("name"),
                        Choices.indexes(row.getInt("choices")),
                        row.getString("text"),
                        poll.correct == 0 ? null : poll.isCorrect(row.getInt("choices")))),
            poll.workshopId,
            poll.id,
            after,
            limit + 1);
    return Page.of(rows, limit, Numbered::number, Numbered::item);
  }

  List<Own> own(Participant caller) {
    return sql.list(
        """
        select b.* from polls p join ballots b on b.poll_id = p.id and b.user_id = ?
        where p.workshop_id = ? order by p.seq
        """,
        Ballots::readOwn,
        caller.userId,
        caller.workshopId);
  }

  /** These people's ballots in the polls on the stage. It leaves out those who have none. */
  Map<String, List<Own>> onStage(UUID workshopId, List<String> userIds) {
    return sql
        .list(
            """
            select b.* from polls p join ballots b on b.poll_id = p.id and b.user_id = any(?::uuid[])
            where p.workshop_id = ? and p.on_stage order by p.seq
            """,
            row -> Map.entry(row.getString("user_id"), readOwn(row)),
            userIds.toArray(String[]::new),
            workshopId)
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
  }

  private static Own readOwn(ResultSet row) throws SQLException {
    return new Own(
        Sql.uuid(row, "poll_id"),
        Choices.indexes(row.getInt("choices")),
        row.getString("text"),
        row.getBoolean("removed"));
  }

  boolean isAnswerIn(Poll poll, UUID id) {
    return poll.kind == PollView.Kind.TEXT
        && !sql.list("select from ballots where id = ? and poll_id = ?", row -> true, id, poll.id)
            .isEmpty();
  }

  /** Lets staff mute whoever wrote a free-text answer, without learning who that is. */
  @Override
  public Optional<UUID> authorOf(Participant asker, UUID id) {
    return sql.first(
        """
        select b.user_id from ballots b join polls p on p.id = b.poll_id
        where b.id = ? and p.workshop_id = ? and p.kind = 'TEXT' and b.user_id is not null
        """,
        row -> Sql.uuid(row, "user_id"),
        id,
        asker.workshopId);
  }

  /** The link serves only to let a person change their ballot. */
  void unlinkAnonymous(UUID workshopId) {
    sql.update(
        """
        update ballots set user_id = null
        where poll_id in (select id from polls where workshop_id = ? and anonymous)
        """,
        workshopId);
  }

  private Page<TextAnswer> answers(Poll poll, String range, long number, int limit) {
    List<Numbered<TextAnswer>> rows =
        sql.list(
            "select id, number, text from ballots where poll_id = ? and text is not null and %s limit ?"
                .formatted(range),
            row ->
                new Numbered<>(
                    row.getLong("number"),
                    new TextAnswer(Sql.uuid(row, "id"), row.getString("text"))),
            poll.id,
            number,
            limit + 1);
    return Page.of(rows, limit, Numbered::number, Numbered::item);
  }
}

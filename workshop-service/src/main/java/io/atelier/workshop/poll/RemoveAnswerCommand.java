package io.atelier.workshop.poll;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.moderation.ModerationLog;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;

/** Erases a free-text answer, with every earlier wording of it that the log holds. */
@Singleton
final class RemoveAnswerCommand extends CommandHandler<RemoveAnswerCommand.Arguments> {
  private final Polls polls;
  private final Ballots ballots;
  private final PollEvents events;
  private final ModerationLog log;
  private final Sql sql;

  RemoveAnswerCommand(Polls polls, Ballots ballots, PollEvents events, ModerationLog log, Sql sql) {
    super("poll_answer_remove", Arguments.class, Role.STAFF);
    this.polls = polls;
    this.ballots = ballots;
    this.events = events;
    this.log = log;
    this.sql = sql;
  }

  record Arguments(@NotNull String pollId, @NotNull String answerId) {}

  record Removed(UUID pollId, UUID answerId) {}

  @Override
  protected Object handle(Commit commit, Participant sender, Arguments arguments) {
    Poll poll = polls.seenBy(sender, arguments.pollId());
    UUID id = Ids.of("answer", arguments.answerId());
    if (!ballots.isAnswerIn(poll, id)) {
      throw Ids.notFound("answer");
    }
    if (PendingVotes.of(commit, sql, poll).remove(id)) {
      commit.blank(poll.id, payload -> strike(payload, id));
      Audience readers = poll.showsResultsTo(false) ? Audience.EVERYONE : Audience.STAFF;
      commit.emit("poll_answer_removed", readers, new Removed(poll.id, id));
      events.recount(commit, poll);
      events.tell(commit, "poll_updated", poll);
      UUID author = poll.anonymous ? null : ballots.authorOf(sender, id).orElseThrow();
      log.record(commit, sender, type(), author, id, null);
    }
    return DONE;
  }

  private static void strike(ObjectNode payload, UUID id) {
    if (payload.get("answers") instanceof ArrayNode answers) {
      answers.removeIf(answer -> answer.path("id").asText().equals(id.toString()));
    }
  }
}

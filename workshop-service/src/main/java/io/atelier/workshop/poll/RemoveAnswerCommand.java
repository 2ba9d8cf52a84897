package io.atelier.workshop.poll;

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
  private final PollPublisher publisher;
  private final ModerationLog log;
  private final Sql sql;

  RemoveAnswerCommand(
      Polls polls, Ballots ballots, PollPublisher publisher, ModerationLog log, Sql sql) {
    super("poll_answer_remove", Arguments.class, Role.STAFF);
    this.polls = polls;
    this.ballots = ballots;
    this.publisher = publisher;
    this.log = log;
    this.sql = sql;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  record Arguments(@NotNull String pollId, @NotNull String answerId) {}

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Poll poll = polls.seenBy(sender, arguments.pollId());
    UUID id = Ids.of("answer", arguments.answerId());
    if (!ballots.isAnswerIn(poll, id)) {
      throw Ids.notFound("answer");
    }
    if (PendingVotes.of(commit, sql, poll).remove(id)) {
      commit.deleteItem(poll.id, id);
      Audience readers = poll.showsResultsTo(false) ? Audience.EVERYONE : Audience.STAFF;
      commit.emit(readers, new PollEvents.AnswerRemoved(poll.id, id));
      publisher.recount(commit, poll);
      publisher.emitPoll(commit, poll, PollEvents.Updated::new);
      UUID author = poll.anonymous ? null : ballots.authorOf(sender, id).orElseThrow();
      log.record(commit, sender, type(), author, id, null);
    }
    return DONE;
  }
}

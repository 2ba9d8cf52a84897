package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A vote is stored with its commit's other votes, and an alarm publishes the tally. */
@Singleton
final class VoteCommand extends CommandHandler<VoteCommand.Arguments> implements AlarmHandler {
  private static final int MAX_TEXT_LENGTH = 280;

  private final Polls polls;
  private final PollPublisher publisher;
  private final Alarms alarms;
  private final Sql sql;

  VoteCommand(Polls polls, PollPublisher publisher, Alarms alarms, Sql sql) {
    super("vote", Arguments.class, Role.ANYONE);
    this.polls = polls;
    this.publisher = publisher;
    this.alarms = alarms;
    this.sql = sql;
  }

  record Arguments(
      @NotNull String pollId,
      @Nullable List<@NotNull Integer> options,
      @Nullable @Text(max = MAX_TEXT_LENGTH) String text) {}

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Poll poll = polls.seenBy(sender, arguments.pollId());
    if (poll.status != PollView.Phase.OPEN) {
      throw new Refusal(new PollReasons.PollNotOpen());
    }
    PendingVotes pending = PendingVotes.of(commit, sql, poll);
    if (poll.kind == PollView.Kind.TEXT) {
      pending.put(sender.userId, 0, textOf(arguments, sender, pending));
    } else {
      pending.put(sender.userId, choicesOf(arguments, poll), null);
    }
    alarms.soon(commit, kind(), poll.id.toString());
    return DONE;
  }

  private static String textOf(Arguments arguments, Participant sender, PendingVotes pending) {
    String text = arguments.text();
    if (text == null) {
      throw Refusal.invalid("text", new PollReasons.RequiredInTextPoll());
    }
    sender.requireUnmuted();
    if (pending.wasRemoved(sender.userId)) {
      throw new Refusal(new PollReasons.PollAnswerRemoved());
    }
    return text;
  }

  private static int choicesOf(Arguments arguments, Poll poll) {
    List<Integer> options = requireNonNullElse(arguments.options(), List.of());
    if (poll.kind != PollView.Kind.MULTIPLE && options.size() != 1) {
      throw Refusal.invalid("options", new PollReasons.ExactlyOneOption());
    }
    if (options.isEmpty()) {
      throw Refusal.invalid("options", new PollReasons.AtLeastOneOption());
    }
    return Choices.of("options", options, poll.options.length);
  }

  @Override
  public String kind() {
    return "poll_tally";
  }

  @Override
  public void ring(Commit commit, String key) {
    polls
        .find(commit.workshop().id, UUID.fromString(key))
        .ifPresent(poll -> publisher.emitTally(commit, poll));
  }
}

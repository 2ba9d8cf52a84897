package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** The commands that write and delete polls. */
final class PollEditCommands {
  static final int MAX_POLLS = 500;

  private PollEditCommands() {}

  @Singleton
  static final class Create extends CommandHandler<PollDefinition> {
    private final Polls polls;
    private final PollLifecycle lifecycle;
    private final Session session;

    Create(Polls polls, PollLifecycle lifecycle, Session session) {
      super("poll_create", PollDefinition.class, Role.STAFF);
      this.polls = polls;
      this.lifecycle = lifecycle;
      this.session = session;
    }

    void duplicating(@Observes Duplicating copy) {
      for (Poll poll : polls.after(copy.sourceId(), copy.inSource().role.isStaff(), 0, MAX_POLLS)) {
        handle(copy.commit(), copy.instructor(), PollDefinition.of(poll));
      }
    }

    @Override
    protected Created handle(Commit commit, Participant sender, PollDefinition definition) {
      if (polls.count(sender.workshopId) >= MAX_POLLS) {
        throw new Refusal(new PollReasons.TooManyPolls(MAX_POLLS));
      }
      Poll poll = new Poll();
      poll.id = UUID.randomUUID();
      poll.workshopId = sender.workshopId;
      poll.seq = commit.nextSeq();
      poll.status = PollView.Phase.DRAFT;
      lifecycle.define(commit, poll, definition);
      session.persist(poll);
      return new Created(poll.id);
    }
  }

  @Singleton
  static final class Edit extends CommandHandler<PollDefinition> {
    private final Polls polls;
    private final PollLifecycle lifecycle;

    Edit(Polls polls, PollLifecycle lifecycle) {
      super("poll_edit", PollDefinition.class, Role.STAFF);
      this.polls = polls;
      this.lifecycle = lifecycle;
    }

    @Override
    public Class<?> constraintGroup() {
      return WhenEditing.class;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, PollDefinition definition) {
      String id = requireNonNull(definition.pollId());
      Poll poll = polls.seenBy(sender, id);
      if (poll.status != PollView.Phase.DRAFT) {
        throw new Refusal(new PollReasons.PollAlreadyOpened());
      }
      EditVersion.require(definition.baseVersion(), poll.editVersion());
      lifecycle.define(commit, poll, definition);
      return DONE;
    }
  }

  @Singleton
  static final class Delete extends CommandHandler<Polls.Named> {
    private final Polls polls;
    private final PollPublisher publisher;
    private final Session session;
    private final Sql sql;

    Delete(Polls polls, PollPublisher publisher, Session session, Sql sql) {
      super("poll_delete", Polls.Named.class, Role.STAFF);
      this.polls = polls;
      this.publisher = publisher;
      this.session = session;
      this.sql = sql;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Polls.Named named) {
      Poll poll = polls.seenBy(sender, named.pollId());
      // Votes of this commit that were stored after the poll had gone would fail it.
      PendingVotes.of(commit, sql, poll).flush();
      publisher.emitDeletion(commit, poll);
      session.remove(poll);
      return DONE;
    }
  }
}

package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Moves polls from draft to open to closed, and on and off the stage. Opening or showing one takes
 * the closed ones down, so the stage, and with it the snapshot, stays small.
 */
@Singleton
final class PollLifecycle {
  static final int MAX_OPEN = 10;

  private final Polls polls;
  private final PollPublisher publisher;
  private final Ballots ballots;

  PollLifecycle(Polls polls, PollPublisher publisher, Ballots ballots) {
    this.polls = polls;
    this.publisher = publisher;
    this.ballots = ballots;
  }

  void define(Commit commit, Poll draft, PollDefinition definition) {
    if (definition.open()) {
      requireQuota(commit);
    }
    definition.applyTo(draft);
    if (definition.open()) {
      open(commit, draft);
    } else {
      publisher.emitPoll(commit, draft, PollEvents.Drafted::new);
    }
  }

  void open(Commit commit, Poll poll) {
    if (poll.status == PollView.Phase.OPEN) {
      return;
    }
    if (poll.revealed) {
      throw new Refusal(new PollReasons.PollAnswerRevealed());
    }
    requireQuota(commit);
    takeDownClosedBut(commit, poll);
    if (poll.status == PollView.Phase.DRAFT) {
      poll.writtenResults = poll.results;
    }
    poll.status = PollView.Phase.OPEN;
    poll.onStage = true;
    poll.openedAt = requireNonNullElse(poll.openedAt, commit.now());
    publisher.emitPoll(commit, poll, PollEvents.Opened::new);
  }

  void close(Commit commit, Poll poll) {
    if (poll.status == PollView.Phase.DRAFT) {
      throw new Refusal(new PollReasons.PollNotYetOpened());
    }
    if (poll.status == PollView.Phase.OPEN) {
      publisher.emitTally(commit, poll);
      poll.status = PollView.Phase.CLOSED;
      publisher.emitPoll(commit, poll, PollEvents.Closed::new);
    }
  }

  void reveal(Commit commit, Poll poll) {
    if (poll.correct == 0) {
      throw new Refusal(new PollReasons.PollHasNoCorrectAnswer());
    }
    close(commit, poll);
    if (!poll.revealed) {
      poll.revealed = true;
      poll.results = PollView.Results.LIVE;
      publisher.emitPoll(commit, poll, PollEvents.Revealed::new);
    }
  }

  void setResults(Commit commit, Poll poll, PollView.Results results) {
    if (poll.results != results) {
      poll.results = results;
      publisher.emitPoll(commit, poll, PollEvents.Updated::new);
    }
  }

  void setOnStage(Commit commit, Poll poll, boolean onStage) {
    if (poll.status != PollView.Phase.CLOSED) {
      throw new Refusal(new PollReasons.PollNotClosed());
    }
    if (poll.onStage != onStage) {
      if (onStage) {
        takeDownClosedBut(commit, poll);
      }
      poll.onStage = onStage;
      publisher.emitPoll(commit, poll, PollEvents.Updated::new);
    }
  }

  void ending(@Observes WorkshopEnding ending) {
    Commit commit = ending.commit();
    for (Poll poll : polls.onStage(commit.workshop().id)) {
      close(commit, poll);
      setOnStage(commit, poll, false);
    }
    ballots.unlinkAnonymous(commit.workshop().id);
  }

  private void requireQuota(Commit commit) {
    List<Poll> shown = polls.onStage(commit.workshop().id);
    if (shown.stream().filter(poll -> poll.status == PollView.Phase.OPEN).count() >= MAX_OPEN) {
      throw new Refusal(new PollReasons.TooManyOpenPolls(MAX_OPEN));
    }
  }

  private void takeDownClosedBut(Commit commit, Poll kept) {
    for (Poll poll : polls.onStage(commit.workshop().id)) {
      if (poll.status == PollView.Phase.CLOSED && !poll.id.equals(kept.id)) {
        setOnStage(commit, poll, false);
      }
    }
  }
}

package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Json;
import io.atelier.workshop.core.input.EditVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "polls")
class Poll {
  @Id UUID id;
  UUID workshopId;

  /** Of the event that told of its creation. Polls are listed in this order. */
  long seq;

  String question;

  @Enumerated(EnumType.STRING)
  PollView.Kind kind;

  String[] options;

  /** As {@link Choices}. A poll that has any is a quiz. */
  int correct;

  boolean anonymous;

  @Enumerated(EnumType.STRING)
  PollView.Results results;

  /** What {@link #results} was when it first opened. Null if release 0.1.0 opened it. */
  @Enumerated(EnumType.STRING)
  PollView.@Nullable Results writtenResults;

  @Enumerated(EnumType.STRING)
  PollView.Phase status;

  boolean revealed;

  /** Always while it is open, and afterwards until it is taken down. */
  boolean onStage;

  /** The first time. */
  @Nullable Instant openedAt;

  int[] tally;
  int ballotCount;
  int correctCount;

  /**
   * The {@link PollCounts} that the room was last told, as JSON. No snapshot is ahead of the
   * events.
   */
  String published;

  /** Adds a ballot to the counts or, with a weight of -1, takes it away. */
  void count(int choices, int weight) {
    ballotCount += weight;
    Choices.indexes(choices).forEach(index -> tally[index] += weight);
    if (correct != 0 && isCorrect(choices)) {
      correctCount += weight;
    }
  }

  /** With one choice, any correct option will do. With several, all of them and no other. */
  boolean isCorrect(int choices) {
    return kind == PollView.Kind.MULTIPLE ? choices == correct : (choices & correct) != 0;
  }

  /** The setting for a copy, whatever was shown, hidden or revealed while it ran. */
  PollView.Results resultsAsWritten() {
    // Without a record, hiding is the guess that gives no quiz away.
    return requireNonNullElse(writtenResults, revealed ? PollView.Results.HIDDEN : results);
  }

  String editVersion() {
    return EditVersion.of(question, kind, options, correct, anonymous, results);
  }

  PollCounts published() {
    return Json.read(published, PollCounts.class);
  }

  boolean existsFor(boolean staff) {
    return status.isSeenBy(staff);
  }

  boolean showsResultsTo(boolean staff) {
    return staff || results == PollView.Results.LIVE;
  }

  boolean showsAnswerTo(boolean staff) {
    return staff || revealed;
  }

  boolean showsVotersTo(boolean staff) {
    return staff && !anonymous;
  }

  /** Every frame, route and export shows a poll through here, and asks the methods above. */
  PollView view(boolean staff, PollCounts count) {
    boolean withAnswer = correct != 0 && showsAnswerTo(staff);
    boolean withResults = showsResultsTo(staff);
    return new PollView(
        id,
        seq,
        question,
        kind,
        List.of(options),
        anonymous,
        results,
        resultsAsWritten() == results ? null : resultsAsWritten(),
        status,
        onStage,
        openedAt,
        correct != 0,
        revealed,
        withAnswer ? Choices.indexes(correct) : null,
        withResults ? count.ballotCount() : null,
        withResults ? count.tally() : null,
        withResults && withAnswer ? count.correctCount() : null,
        withResults && kind == PollView.Kind.TEXT ? count.answers() : null,
        status == PollView.Phase.DRAFT ? editVersion() : null);
  }
}

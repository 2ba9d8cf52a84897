package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.input.RequiredIn;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.poll.PollView.Kind;
import io.atelier.workshop.poll.PollView.Results;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A poll as staff write it.
 *
 * @param pollId the draft that it replaces, in {@code poll_edit}
 * @param open whether to open it at once
 */
record PollDefinition(
    @RequiredIn(groups = CommandHandler.WhenEditing.class) @Nullable String pollId,
    @NotNull @Text(max = 2_000) String question,
    @Nullable Kind kind,
    @Nullable List<@NotNull @Text(max = 200) String> options,
    @Nullable List<@NotNull Integer> correct,
    boolean anonymous,
    @Nullable Results results,
    boolean open,
    @Nullable String baseVersion) {

  private static final List<String> FIVE_POINTS = List.of("1", "2", "3", "4", "5");

  /** A draft of the same poll. */
  static PollDefinition of(Poll poll) {
    return new PollDefinition(
        null,
        poll.question,
        poll.kind,
        List.of(poll.options),
        Choices.indexes(poll.correct),
        poll.anonymous,
        poll.resultsAsWritten(),
        false,
        null);
  }

  /** Refuses before it changes anything. */
  void applyTo(Poll poll) {
    Kind chosenKind = requireNonNullElse(kind, Kind.SINGLE);
    List<String> labels = labels(chosenKind);
    List<Integer> right = requireNonNullElse(correct, List.of());
    if (!right.isEmpty() && chosenKind != Kind.SINGLE && chosenKind != Kind.MULTIPLE) {
      throw Refusal.invalid("correct", new PollReasons.OnlyForChoicePolls());
    }
    poll.correct = Choices.of("correct", right, labels.size());
    poll.question = question;
    poll.kind = chosenKind;
    poll.options = labels.toArray(String[]::new);
    poll.anonymous = anonymous;
    poll.results = requireNonNullElse(results, Results.LIVE);
    poll.tally = new int[labels.size()];
    poll.published = Json.write(PollCounts.of(poll, List.of()));
  }

  private List<String> labels(Kind chosenKind) {
    List<String> given = requireNonNullElse(options, List.of());
    if (chosenKind == Kind.TEXT) {
      if (!given.isEmpty()) {
        throw Refusal.invalid("options", new PollReasons.OptionsInTextPoll());
      }
      return given;
    }
    if (chosenKind == Kind.RATING && given.isEmpty()) {
      return FIVE_POINTS;
    }
    if (given.size() < 2 || given.size() > Choices.MAX_OPTIONS) {
      throw Refusal.invalid("options", new PollReasons.WrongNumberOfOptions(Choices.MAX_OPTIONS));
    }
    if (Set.copyOf(given).size() < given.size()) {
      throw Refusal.invalid("options", new PollReasons.DuplicateOptions());
    }
    return given;
  }
}

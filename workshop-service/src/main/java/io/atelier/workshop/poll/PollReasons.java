package io.atelier.workshop.poll;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class PollReasons {
  private PollReasons() {}

  @Refuses(
      reason = "poll_already_opened",
      code = ErrorCode.INVALID_TRANSITION,
      text = "A poll that has been opened cannot be edited.")
  record PollAlreadyOpened() implements Reason {}

  @Refuses(
      reason = "poll_answer_removed",
      code = ErrorCode.FORBIDDEN,
      text = "The staff have removed your answer to this poll.")
  record PollAnswerRemoved() implements Reason {}

  @Refuses(
      reason = "poll_answer_revealed",
      code = ErrorCode.INVALID_TRANSITION,
      text = "The answer has been revealed, so voting is over.")
  record PollAnswerRevealed() implements Reason {}

  @Refuses(
      reason = "poll_has_no_correct_answer",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This poll has no correct answer.")
  record PollHasNoCorrectAnswer() implements Reason {}

  @Refuses(
      reason = "poll_not_closed",
      code = ErrorCode.INVALID_TRANSITION,
      text = "Only a closed poll can be shown or taken down.")
  record PollNotClosed() implements Reason {}

  @Refuses(
      reason = "poll_not_open",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This poll is not open.")
  record PollNotOpen() implements Reason {}

  @Refuses(
      reason = "poll_not_yet_opened",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This poll has not been opened.")
  record PollNotYetOpened() implements Reason {}

  @Refuses(
      reason = "poll_results_hidden",
      code = ErrorCode.FORBIDDEN,
      text = "This poll's results are hidden.")
  record PollResultsHidden() implements Reason {}

  @Refuses(
      reason = "too_many_open_polls",
      code = ErrorCode.LIMIT_REACHED,
      text = "At most {max} polls can be open. Close one first.")
  record TooManyOpenPolls(int max) implements Reason {}

  @Refuses(
      reason = "too_many_polls",
      code = ErrorCode.LIMIT_REACHED,
      text = "A workshop holds at most {max} polls. Delete one first.")
  record TooManyPolls(int max) implements Reason {}

  @Refuses(reason = "at_least_one_option", text = "must name at least one option")
  record AtLeastOneOption() implements FieldReason {}

  @Refuses(reason = "duplicate_options", text = "must differ from each other")
  record DuplicateOptions() implements FieldReason {}

  @Refuses(reason = "exactly_one_option", text = "must name exactly one option")
  record ExactlyOneOption() implements FieldReason {}

  @Refuses(reason = "only_for_choice_polls", text = "is only for single and multiple choice")
  record OnlyForChoicePolls() implements FieldReason {}

  @Refuses(reason = "option_out_of_range", text = "must hold only indexes from 0 to {max}")
  record OptionOutOfRange(int max) implements FieldReason {}

  @Refuses(reason = "option_repeated", text = "must not name an option twice")
  record OptionRepeated() implements FieldReason {}

  @Refuses(reason = "options_in_text_poll", text = "must be empty in a free-text poll")
  record OptionsInTextPoll() implements FieldReason {}

  @Refuses(reason = "required_in_text_poll", text = "is required in a free-text poll")
  record RequiredInTextPoll() implements FieldReason {}

  @Refuses(reason = "wrong_number_of_options", text = "must be from 2 to {max} in number")
  record WrongNumberOfOptions(int max) implements FieldReason {}
}

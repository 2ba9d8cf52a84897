package io.atelier.workshop.question;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class QuestionReasons {
  private QuestionReasons() {}

  @Refuses(
      reason = "only_staff_answer",
      code = ErrorCode.FORBIDDEN,
      text = "While questions need approval, only staff answer, and by name.")
  record OnlyStaffAnswer() implements Reason {}

  @Refuses(
      reason = "question_already_approved",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This question is in the room already.")
  record QuestionAlreadyApproved() implements Reason {}

  @Refuses(
      reason = "question_awaits_approval",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This question awaits approval.")
  record QuestionAwaitsApproval() implements Reason {}

  @Refuses(
      reason = "too_many_answers",
      code = ErrorCode.LIMIT_REACHED,
      text = "A question takes at most {max} answers.")
  record TooManyAnswers(int max) implements Reason {}

  @Refuses(
      reason = "too_many_pending_questions",
      code = ErrorCode.LIMIT_REACHED,
      text = "{max} of your questions await approval. Withdraw one, or wait.")
  record TooManyPendingQuestions(int max) implements Reason {}

  @Refuses(
      reason = "too_many_questions",
      code = ErrorCode.LIMIT_REACHED,
      text = "A workshop takes at most {max} questions.")
  record TooManyQuestions(int max) implements Reason {}

  @Refuses(reason = "bad_id_list", text = "must be at most {max} ids, with commas between them")
  record BadIdList(int max) implements FieldReason {}

  @Refuses(reason = "not_an_agenda_item_id", text = "must be an item's id")
  record NotAnAgendaItemId() implements FieldReason {}
}

package io.atelier.workshop.agenda;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class AgendaReasons {
  private AgendaReasons() {}

  @Refuses(
      reason = "no_break_to_extend",
      code = ErrorCode.INVALID_TRANSITION,
      text = "There is no break to extend.")
  record NoBreakToExtend() implements Reason {}

  @Refuses(
      reason = "too_many_agenda_items",
      code = ErrorCode.LIMIT_REACHED,
      text = "An agenda holds at most {max} items.")
  record TooManyAgendaItems(int max) implements Reason {}

  @Refuses(reason = "deadline_too_far", text = "must leave at most {max_seconds} seconds to go")
  record DeadlineTooFar(int maxSeconds) implements FieldReason {}

  @Refuses(reason = "only_for_break", text = "is only for a break")
  record OnlyForBreak() implements FieldReason {}

  @Refuses(reason = "required_for_break", text = "is required for a break")
  record RequiredForBreak() implements FieldReason {}
}

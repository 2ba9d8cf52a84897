package io.atelier.workshop.question;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;

/** The events of Q&A. A question reaches the room as a message. */
@Singleton
final class QuestionEvents implements EventGroup {
  /** Tells the author's devices that this anonymous question is theirs. */
  @WireName("question_mine")
  record Mine(UUID questionId) implements RoomEvent {}

  @WireName("question_filed")
  record Filed(UUID questionId, UUID agendaItemId) implements RoomEvent {}

  @WireName("question_pending")
  record Pending(@JsonValue QuestionView question) implements RoomEvent {}

  @WireName("question_reviewed")
  record Reviewed(UUID questionId, boolean approved) implements RoomEvent {}

  @WireName("question_approval_changed")
  record ApprovalChanged(boolean approval) implements RoomEvent {}

  @WireName("question_updated")
  record Updated(UUID questionId, QuestionStatus status, int answerCount) implements RoomEvent {}

  /** The count of each question whose count has changed. */
  @WireName("question_votes")
  record Votes(Map<UUID, Integer> votes) implements RoomEvent {}

  /** An early question that has come among the most upvoted, so that no page has to fetch it. */
  @WireName("question_rose")
  record Rose(@JsonValue QuestionView question) implements RoomEvent {}

  @WireName("question_highlighted")
  record Highlighted(@JsonValue QuestionView question) implements RoomEvent {}

  @WireName("question_unhighlighted")
  record Unhighlighted(UUID questionId) implements RoomEvent {}
}

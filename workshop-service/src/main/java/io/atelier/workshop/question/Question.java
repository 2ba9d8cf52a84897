package io.atelier.workshop.question;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.MessageView;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a question has besides its message, which has the same id. */
@Entity
@Table(name = "questions")
class Question {
  static final String TYPE = "question";

  @Id UUID id;
  UUID workshopId;

  /** Of its {@code message} event, or until there is one, of its {@code question_pending}. */
  long seq;

  /** Set for an anonymous question too, so it must not reach a client. */
  UUID authorId;

  boolean anonymous;

  @Enumerated(EnumType.STRING)
  QuestionStatus status;

  /** Whether it has a message. Until then the {@code pending} fields stand in for that. */
  boolean published;

  @Nullable String pendingName;

  @Enumerated(EnumType.STRING)
  @Nullable Role pendingRole;

  @Nullable String pendingContent;

  int votes;

  /** As the room was last told. Live views show this one, so that none is ahead of the events. */
  int publishedVotes;

  int answerCount;
  Instant createdAt;

  /** The item that was current when it was asked, which may have been deleted since. */
  @Nullable UUID agendaItemId;

  boolean isBy(Participant participant) {
    return authorId.equals(participant.userId);
  }

  /** Who knows of it while it awaits approval. */
  Audience reviewers() {
    return Audience.ofUser(authorId).and(Role.STAFF);
  }

  void forgetPending() {
    pendingName = null;
    pendingRole = null;
    pendingContent = null;
  }

  QuestionView view(MessageView message) {
    return view(message, publishedVotes);
  }

  QuestionView view(MessageView message, int shownVotes) {
    return new QuestionView(message, status, shownVotes, answerCount, agendaItemId);
  }

  QuestionView pendingView() {
    return view(
        new MessageView(
            id,
            TYPE,
            Channel.QUESTIONS.name(),
            null,
            seq,
            anonymous ? null : authorId,
            requireNonNullElse(pendingName, MessageView.ANONYMOUS),
            pendingRole,
            requireNonNull(pendingContent),
            false,
            createdAt));
  }
}

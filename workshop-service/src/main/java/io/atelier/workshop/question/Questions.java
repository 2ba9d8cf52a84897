package io.atelier.workshop.question;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.MessageDeleted;
import io.atelier.workshop.message.Messages;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Finds and changes questions, within a commit. */
@Singleton
final class Questions {
  private final Session session;
  private final Messages messages;
  private final QuestionRanking ranking;

  Questions(Session session, Messages messages, QuestionRanking ranking) {
    this.session = session;
    this.messages = messages;
    this.ranking = ranking;
  }

  /** The arguments of a command that only names a question. */
  record Named(@NotNull String questionId) {}

  QuestionBoard board(Commit commit) {
    QuestionBoard board = session.find(QuestionBoard.class, commit.workshop().id);
    if (board == null) {
      board = new QuestionBoard();
      board.workshopId = commit.workshop().id;
      session.persist(board);
    }
    return board;
  }

  /** Unlike {@link #board}, it changes nothing. */
  boolean needApproval(Commit commit) {
    QuestionBoard board = session.find(QuestionBoard.class, commit.workshop().id);
    return board != null && board.approval;
  }

  Optional<Question> find(UUID workshopId, UUID id) {
    return Optional.ofNullable(session.find(Question.class, id))
        .filter(question -> question.workshopId.equals(workshopId));
  }

  /** One that the whole room can see. */
  Question inRoom(Participant participant, String id) {
    Question question = seenBy(participant, id);
    if (!question.status.isInRoom()) {
      throw new Refusal(new QuestionReasons.QuestionAwaitsApproval());
    }
    return question;
  }

  Question pending(Participant participant, String id) {
    Question question = seenBy(participant, id);
    if (question.status != QuestionStatus.PENDING) {
      throw new Refusal(new QuestionReasons.QuestionAlreadyApproved());
    }
    return question;
  }

  /** Shows it to the room. The {@code message} event is the command's last, which its ack names. */
  void publish(Commit commit, Question question, Participant author, String content) {
    if (question.agendaItemId != null) {
      commit.emit(Audience.EVERYONE, new QuestionEvents.Filed(question.id, question.agendaItemId));
    }
    question.status = QuestionStatus.OPEN;
    question.published = true;
    question.seq = commit.nextSeq();
    question.forgetPending();
    messages.post(
        commit,
        new Draft(
            question.id, Question.TYPE, Channel.QUESTIONS, author, question.anonymous, content));
  }

  void emitUpdate(Commit commit, Question question) {
    ranking.statusChanged(commit, question);
    commit.emit(
        Audience.EVERYONE,
        new QuestionEvents.Updated(question.id, question.status, question.answerCount));
  }

  /** Ends "being answered now", if this is the question. */
  void unhighlight(Commit commit, UUID questionId) {
    QuestionBoard board = board(commit);
    if (questionId.equals(board.highlightedId)) {
      board.highlightedId = null;
      commit.emit(Audience.EVERYONE, new QuestionEvents.Unhighlighted(questionId));
    }
  }

  void unhighlightAny(Commit commit) {
    UUID highlightedId = board(commit).highlightedId;
    if (highlightedId != null) {
      unhighlight(commit, highlightedId);
    }
  }

  void ending(@Observes WorkshopEnding ending) {
    unhighlightAny(ending.commit());
  }

  void deleted(@Observes MessageDeleted deletion) {
    find(deletion.commit().workshop().id, deletion.messageId())
        .ifPresent(
            question -> {
              question.status = QuestionStatus.DELETED;
              ranking.statusChanged(deletion.commit(), question);
              unhighlight(deletion.commit(), question.id);
            });
  }

  void erasing(@Observes Erasing erasing) {
    session
        .createSelectionQuery(
            "from Question where workshopId = ?1 and authorId = ?2", Question.class)
        .setParameter(1, erasing.workshopId())
        .setParameter(2, erasing.userId())
        .list()
        .forEach(
            question -> {
              question.anonymous = true;
              question.pendingName = null;
              question.pendingRole = null;
            });
  }

  private Question seenBy(Participant participant, String id) {
    return Ids.parse(id)
        .flatMap(uuid -> find(participant.workshopId, uuid))
        .filter(question -> question.status != QuestionStatus.DELETED)
        .filter(it -> it.published || it.reviewers().includes(participant.viewer(), null))
        .orElseThrow(() -> Ids.notFound("question"));
  }
}

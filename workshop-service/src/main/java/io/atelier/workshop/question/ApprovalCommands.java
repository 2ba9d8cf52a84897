package io.atelier.workshop.question;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

/** The commands around questions that await approval. */
final class ApprovalCommands {
  private ApprovalCommands() {}

  private static void emitReview(Commit commit, Question question, boolean approved) {
    commit.emit(question.reviewers(), new QuestionEvents.Reviewed(question.id, approved));
  }

  @Singleton
  static final class SetApproval extends CommandHandler<SetApproval.Setting> {
    private final Questions questions;

    SetApproval(Questions questions) {
      super("question_approval_set", Setting.class, Role.STAFF);
      this.questions = questions;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    record Setting(@NotNull Boolean approval) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Setting setting) {
      QuestionBoard board = questions.board(commit);
      if (board.approval != setting.approval()) {
        board.approval = setting.approval();
        commit.emit(Audience.EVERYONE, new QuestionEvents.ApprovalChanged(board.approval));
      }
      return DONE;
    }
  }

  @Singleton
  static final class Approve extends CommandHandler<Questions.Named> {
    private final Questions questions;

    Approve(Questions questions) {
      super("question_approve", Questions.Named.class, Role.STAFF);
      this.questions = questions;
    }

    @Override
    protected int readers(Commit commit, Participant sender, Questions.Named named) {
      return Cost.wholeRoom(commit);
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Questions.Named named) {
      Question question = questions.pending(sender, named.questionId());
      Participant author = commit.participant(question.authorId).orElseThrow();
      emitReview(commit, question, true);
      questions.publish(commit, question, author, requireNonNull(question.pendingContent));
      return DONE;
    }
  }

  /** Staff turn a question down with it, and its author withdraws it. The event says not which. */
  @Singleton
  static final class Dismiss extends CommandHandler<Questions.Named> {
    private final Questions questions;

    Dismiss(Questions questions) {
      super("question_dismiss", Questions.Named.class, Role.ANYONE);
      this.questions = questions;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Questions.Named named) {
      Question question = questions.pending(sender, named.questionId());
      question.status = QuestionStatus.DELETED;
      question.forgetPending();
      commit.deleteText(question.id);
      emitReview(commit, question, false);
      return DONE;
    }
  }
}

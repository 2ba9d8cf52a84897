package io.atelier.workshop.question;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/** The commands with which staff work through the questions. */
final class QuestionStatusCommands {
  private QuestionStatusCommands() {}

  @Singleton
  static final class Highlight extends CommandHandler<Questions.Named> {
    private final Questions questions;
    private final QuestionLists lists;

    Highlight(Questions questions, QuestionLists lists) {
      super("question_highlight", Questions.Named.class, Role.STAFF);
      this.questions = questions;
      this.lists = lists;
    }

    /** The event holds the whole question, since a latecomer may not have loaded it. */
    @Override
    protected Done handle(Commit commit, Participant sender, Questions.Named named) {
      Question question = questions.inRoom(sender, named.questionId());
      QuestionBoard board = questions.board(commit);
      if (!question.id.equals(board.highlightedId)) {
        board.highlightedId = question.id;
        commit.emitAbout(
            question.id, Audience.EVERYONE, new QuestionEvents.Highlighted(lists.view(question)));
      }
      return DONE;
    }
  }

  @Singleton
  static final class Unhighlight extends CommandHandler<CommandHandler.NoArguments> {
    private final Questions questions;

    Unhighlight(Questions questions) {
      super("question_unhighlight", NoArguments.class, Role.STAFF);
      this.questions = questions;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      questions.unhighlightAny(commit);
      return DONE;
    }
  }

  @Singleton
  static final class Mark extends CommandHandler<Mark.Arguments> {
    private final Questions questions;

    Mark(Questions questions) {
      super("question_mark", Arguments.class, Role.STAFF);
      this.questions = questions;
    }

    record Arguments(@NotNull String questionId, @Nullable Boolean answered) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Arguments arguments) {
      Question question = questions.inRoom(sender, arguments.questionId());
      boolean answered = requireNonNullElse(arguments.answered(), true);
      QuestionStatus status = answered ? QuestionStatus.ANSWERED : QuestionStatus.OPEN;
      if (answered) {
        questions.unhighlight(commit, question.id);
      }
      if (question.status != status) {
        question.status = status;
        questions.emitUpdate(commit, question);
      }
      return DONE;
    }
  }
}

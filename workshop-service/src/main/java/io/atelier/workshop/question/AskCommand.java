package io.atelier.workshop.question;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.agenda.Agendas;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Draft;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

@Singleton
final class AskCommand extends CommandHandler<AskCommand.Arguments> {
  static final int MAX_QUESTIONS = 50_000;
  static final int MAX_PENDING_A_PERSON = 10;

  private final Questions questions;
  private final QuestionLists lists;
  private final Agendas agendas;
  private final Session session;

  AskCommand(Questions questions, QuestionLists lists, Agendas agendas, Session session) {
    super(Question.TYPE, Arguments.class, Role.ANYONE);
    this.questions = questions;
    this.lists = lists;
    this.agendas = agendas;
    this.session = session;
  }

  record Arguments(@NotNull @Text(max = Draft.MAX_LENGTH) String content, boolean anonymous) {}

  @Override
  public boolean speaks() {
    return true;
  }

  @Override
  protected boolean isAnonymous(Commit commit, Participant sender, Arguments arguments) {
    return arguments.anonymous();
  }

  @Override
  protected int readers(Commit commit, Participant sender, Arguments arguments) {
    return waits(commit, sender, arguments) ? 0 : Cost.wholeRoom(commit);
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    QuestionBoard board = questions.board(commit);
    boolean waits = waits(commit, sender, arguments);
    requireQuota(board, sender, waits);

    board.asked++;
    Question question = new Question();
    question.id = UUID.randomUUID();
    question.workshopId = commit.workshop().id;
    question.authorId = sender.userId;
    question.anonymous = arguments.anonymous();
    question.createdAt = commit.now();
    question.agendaItemId = agendas.currentItemId(commit);
    if (question.anonymous) {
      commit.emit(Audience.ofUser(sender.userId), new QuestionEvents.Mine(question.id));
    }
    if (waits) {
      hold(commit, question, sender, arguments.content());
    } else {
      questions.publish(commit, question, sender, arguments.content());
    }
    session.persist(question);
    return new Created(question.id);
  }

  private boolean waits(Commit commit, Participant sender, Arguments arguments) {
    // An anonymous question that skipped the queue would be known to come from staff.
    return questions.needApproval(commit) && (arguments.anonymous() || !sender.role.isStaff());
  }

  private void requireQuota(QuestionBoard board, Participant sender, boolean waits) {
    if (board.asked >= MAX_QUESTIONS) {
      throw new Refusal(new QuestionReasons.TooManyQuestions(MAX_QUESTIONS));
    }
    if (waits
        && lists.pendingByAuthor(board.workshopId, List.of(sender.userId)).values().stream()
            .anyMatch(count -> count >= MAX_PENDING_A_PERSON)) {
      throw new Refusal(new QuestionReasons.TooManyPendingQuestions(MAX_PENDING_A_PERSON));
    }
  }

  private static void hold(Commit commit, Question question, Participant author, String content) {
    question.status = QuestionStatus.PENDING;
    question.seq = commit.nextSeq();
    question.pendingContent = content;
    if (!question.anonymous) {
      question.pendingName = author.name;
      question.pendingRole = author.role;
    }
    commit.emitAbout(
        question.id, question.reviewers(), new QuestionEvents.Pending(question.pendingView()));
  }
}

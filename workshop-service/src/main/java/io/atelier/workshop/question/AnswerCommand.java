package io.atelier.workshop.question;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageDeleted;
import io.atelier.workshop.message.Messages;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.UUID;

/** An answer is a message in its question's own channel. */
@Singleton
final class AnswerCommand extends CommandHandler<AnswerCommand.Arguments> {
  static final int MAX_A_QUESTION = 200;

  static final String CHANNEL_PREFIX = "answers:";

  private final Questions questions;
  private final Messages messages;
  private final History history;

  AnswerCommand(Questions questions, Messages messages, History history) {
    super("question_answer", Arguments.class, Role.ANYONE);
    this.questions = questions;
    this.messages = messages;
    this.history = history;
  }

  record Arguments(
      @NotNull String questionId, @NotNull @Text(max = Draft.MAX_LENGTH) String content) {}

  @Override
  public boolean speaks() {
    return true;
  }

  @Override
  protected boolean isAnonymous(Commit commit, Participant sender, Arguments arguments) {
    Question question = questions.inRoom(sender, arguments.questionId());
    return question.anonymous && question.isBy(sender);
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    Question question = questions.inRoom(sender, arguments.questionId());
    // Nothing about a reply of the anonymous author's may differ with their role.
    boolean anonymous = isAnonymous(commit, sender, arguments);
    boolean asStaff = sender.role.isStaff() && !anonymous;
    if (!asStaff && questions.board(commit).approval) {
      throw new Refusal(new QuestionReasons.OnlyStaffAnswer());
    }
    if (question.answerCount >= MAX_A_QUESTION) {
      throw new Refusal(new QuestionReasons.TooManyAnswers(MAX_A_QUESTION));
    }

    question.answerCount++;
    if (asStaff) {
      question.status = QuestionStatus.ANSWERED;
    }
    questions.emitUpdate(commit, question);
    Channel thread = new Channel(CHANNEL_PREFIX + question.id, Audience.EVERYONE);
    Draft draft =
        new Draft(UUID.randomUUID(), "answer", thread, sender, anonymous, arguments.content());
    return new Created(messages.post(commit, draft).id());
  }

  void deleted(@Observes MessageDeleted deletion) {
    Commit commit = deletion.commit();
    UUID id = deletion.messageId();
    String channel = requireNonNull(history.byId(List.of(id)).get(id)).channel();
    if (channel.startsWith(CHANNEL_PREFIX)) {
      UUID questionId = UUID.fromString(channel.substring(CHANNEL_PREFIX.length()));
      Question question = questions.find(commit.workshop().id, questionId).orElseThrow();
      question.answerCount--;
      questions.emitUpdate(commit, question);
    }
  }
}

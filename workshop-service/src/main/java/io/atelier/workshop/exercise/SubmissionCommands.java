package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The commands with which staff comment on a submission, and show one to the room. */
final class SubmissionCommands {
  static final int MAX_COMMENTS = 50;

  private SubmissionCommands() {}

  private static ExerciseWork submission(Session session, Exercise exercise, String userId) {
    return Ids.parse(userId)
        .map(id -> session.find(ExerciseWork.class, new ExerciseWork.Key(exercise.id, id)))
        .filter(work -> work.revision > 0)
        .orElseThrow(() -> Ids.notFound("submission"));
  }

  @Singleton
  static final class Comment extends CommandHandler<Comment.Arguments> {
    private final Exercises exercises;
    private final Session session;
    private final Sql sql;

    Comment(Exercises exercises, Session session, Sql sql) {
      super("submission_comment", Arguments.class, Role.STAFF);
      this.exercises = exercises;
      this.session = session;
      this.sql = sql;
    }

    record Arguments(
        @NotNull String exerciseId,
        @NotNull String userId,
        @NotNull @Text(max = 2_000) String content) {}

    void erasing(@Observes Erasing erasing) {
      sql.update(
          """
          update exercise_comments set sender_name = ?
          where sender_id = ? and exercise_id in (select id from exercises where workshop_id = ?)
          """,
          User.ERASED_NAME,
          erasing.userId(),
          erasing.workshopId());
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Arguments arguments) {
      Exercise exercise = exercises.seenBy(sender, arguments.exerciseId());
      ExerciseWork work = submission(session, exercise, arguments.userId());
      if (work.commentCount >= MAX_COMMENTS) {
        throw new Refusal(new ExerciseReasons.TooManyComments(MAX_COMMENTS));
      }
      UUID authorId = work.key.userId();
      WorkView.Remark comment =
          new WorkView.Remark(
              UUID.randomUUID(),
              work.revision,
              sender.userId,
              sender.name,
              arguments.content(),
              commit.now());
      sql.update(
          """
          insert into exercise_comments
            (id, exercise_id, user_id, seq, revision, sender_id, sender_name, content, created_at)
          values (?, ?, ?, ?, ?, ?, ?, ?, ?)
          """,
          comment.id(),
          exercise.id,
          authorId,
          commit.nextSeq(),
          comment.revision(),
          comment.senderId(),
          comment.senderName(),
          comment.content(),
          comment.createdAt());
      work.commentCount++;
      commit.emitAbout(
          exercise.id,
          Audience.ofUser(authorId).and(Role.STAFF),
          new ExerciseEvents.Commented(exercise.id, authorId, comment));
      work.emitToOwner(commit);
      return new Created(comment.id());
    }
  }

  @Singleton
  static final class Show extends CommandHandler<Show.Choice> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;
    private final Session session;

    Show(Exercises exercises, ExerciseLifecycle lifecycle, Session session) {
      super("submission_show", Choice.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
      this.session = session;
    }

    /** With the {@code revision} that staff read, no text that they have not read is shown. */
    record Choice(
        @NotNull String exerciseId,
        @NotNull String userId,
        boolean named,
        @Nullable Integer revision) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Choice arguments) {
      Exercise exercise = exercises.seenBy(sender, arguments.exerciseId());
      ExerciseWork work = submission(session, exercise, arguments.userId());
      if (requireNonNullElse(arguments.revision(), work.revision) != work.revision) {
        throw new Refusal(new ExerciseReasons.SubmissionChanged());
      }
      String name = arguments.named() ? commit.targetOrFormer(arguments.userId()).name : null;
      lifecycle.showSubmission(commit, exercise, work, name);
      return DONE;
    }
  }

  @Singleton
  static final class Hide extends CommandHandler<CommandHandler.NoArguments> {
    private final ExerciseLifecycle lifecycle;

    Hide(ExerciseLifecycle lifecycle) {
      super("submission_hide", NoArguments.class, Role.STAFF);
      this.lifecycle = lifecycle;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      lifecycle.hideSubmission(commit);
      return DONE;
    }
  }
}

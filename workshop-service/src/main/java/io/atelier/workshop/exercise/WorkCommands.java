package io.atelier.workshop.exercise;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.EntityBatches;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Draft;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import org.hibernate.Session;

/** The commands with which an attendee reports on a running exercise. */
final class WorkCommands {
  private WorkCommands() {}

  abstract static class Report<A> extends CommandHandler<A> {
    private final Exercises exercises;
    private final BoardUpdates board;
    private final Session session;
    private final EntityBatches batches;

    Report(
        String type,
        Class<A> arguments,
        Exercises exercises,
        BoardUpdates board,
        Session session,
        EntityBatches batches) {
      super(type, arguments, Set.of(Role.ATTENDEE));
      this.exercises = exercises;
      this.board = board;
      this.session = session;
      this.batches = batches;
    }

    @Override
    protected void prefetch(Commit commit, List<Submission> batch) {
      batches.load(
          commit,
          ExerciseWork.class,
          batch.stream()
              .flatMap(
                  one ->
                      one
                          .idIn("exercise_id")
                          .map(id -> new ExerciseWork.Key(id, one.userId()))
                          .stream()));
    }

    /** Runs no SQL that would flush, so a commit's clicks are written as one batch. */
    final ExerciseWork workOf(Commit commit, Participant sender, String exerciseId) {
      Exercise exercise = exercises.seenBy(sender, exerciseId);
      exercise.requireRunning(commit.now());
      ExerciseWork.Key key = new ExerciseWork.Key(exercise.id, sender.userId);
      ExerciseWork work = batches.find(commit, ExerciseWork.class, key);
      if (work == null) {
        work = new ExerciseWork();
        work.key = key;
        work.workshopId = sender.workshopId;
        work.status = WorkStatus.SILENT;
      }
      return work;
    }

    final void save(Commit commit, ExerciseWork work) {
      session.persist(work);
      work.emitToOwner(commit);
      board.soon(commit);
    }
  }

  @Singleton
  static final class Mark extends Report<Mark.NewStatus> {
    Mark(Exercises exercises, BoardUpdates board, Session session, EntityBatches batches) {
      super("exercise_mark", NewStatus.class, exercises, board, session, batches);
    }

    record NewStatus(@NotNull String exerciseId, @NotNull WorkStatus status) {}

    @Override
    protected Done handle(Commit commit, Participant sender, NewStatus arguments) {
      if (arguments.status() == WorkStatus.SILENT) {
        throw Refusal.invalid(
            "status", new FieldReasons.NotOneOf(List.of("working", "done", "stuck")));
      }
      ExerciseWork work = workOf(commit, sender, arguments.exerciseId());
      if (work.status != arguments.status()) {
        work.mark(arguments.status(), commit.now());
        save(commit, work);
      }
      return DONE;
    }
  }

  @Singleton
  static final class Submit extends Report<Submit.Answer> {
    Submit(Exercises exercises, BoardUpdates board, Session session, EntityBatches batches) {
      super("exercise_submit", Answer.class, exercises, board, session, batches);
    }

    record Answer(
        @NotNull String exerciseId,
        @NotNull @Text(max = Draft.MAX_LENGTH) String content,
        boolean code) {}

    record Submitted(int revision) {}

    @Override
    protected Submitted handle(Commit commit, Participant sender, Answer arguments) {
      ExerciseWork work = workOf(commit, sender, arguments.exerciseId());
      // Someone who is stuck submits to show where.
      if (work.status != WorkStatus.STUCK) {
        work.mark(WorkStatus.DONE, commit.now());
      }
      work.revision++;
      work.content = arguments.content();
      work.code = arguments.code();
      work.submittedAt = commit.now();
      save(commit, work);
      return new Submitted(work.revision);
    }
  }
}

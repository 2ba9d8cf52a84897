package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.shared.SharedReads;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Exercises")
@Path("/api/v1/workshops/{id}/exercises")
public final class ExerciseResource {
  private static final SharedReads.Kind<ExerciseView> ATTENDEES_TEXTS =
      SharedReads.Kind.ofJson("exercise", SharedReads.OutdatedBy.EVENTS_TO_ALL_ATTENDEES);

  private final Reads reads;
  private final SharedReads shared;
  private final Exercises exercises;
  private final BoardQueries board;
  private final WorkQueries work;

  ExerciseResource(
      Reads reads, SharedReads shared, Exercises exercises, BoardQueries board, WorkQueries work) {
    this.reads = reads;
    this.shared = shared;
    this.exercises = exercises;
    this.board = board;
    this.work = work;
  }

  @GET
  @Operation(
      summary = "The exercises that the caller may see, oldest first",
      description = "Only staff get drafts, and solutions that are not revealed.")
  public Page<ExerciseView> list(@RestPath String id, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat ->
            Page.of(
                exercises.after(seat.workshop().id, seat.participant().role, after, limit + 1),
                limit,
                exercise -> exercise.seq,
                exercise -> exercise.view(seat.participant().role)));
  }

  @GET
  @Path("{exercise_id}")
  @Operation(summary = "One exercise")
  @Blocking
  public CompletionStage<ExerciseView> one(
      @RestPath String id, @RestPath("exercise_id") String exerciseId) {
    Function<Seat, ExerciseView> view =
        seat -> exercises.seenBy(seat.participant(), exerciseId).view(seat.participant().role);
    Seat seat = reads.asCaller(id, found -> found);
    return seat.participant().role == Role.ATTENDEE
        ? shared.read(
            RoomVersion.of(seat.workshop()),
            ATTENDEES_TEXTS,
            List.of(exerciseId),
            () -> view.apply(seat))
        : completedFuture(reads.asCaller(id, view));
  }

  @GET
  @Path("{exercise_id}/board")
  @Operation(summary = "For staff: how many are done, stuck, working and silent")
  public Counts counts(@RestPath String id, @RestPath("exercise_id") String exerciseId) {
    return asStaff(id, exerciseId, board::overall);
  }

  @GET
  @Path("{exercise_id}/teams")
  @Operation(
      summary = "For staff: the board by team",
      description =
          "`sort` is `number` (the default), or `need`: the most stuck first, then the most silent.")
  public Page<BoardQueries.TeamRow> teams(
      @RestPath String id,
      @RestPath("exercise_id") String exerciseId,
      @RestQuery @Nullable String sort,
      @BeanParam Paging paging) {
    boolean byNeed = oneOf("sort", sort, "number", "need").equals("need");
    long skipped = paging.cursor().orElse(0);
    int limit = paging.limit();
    return asStaff(id, exerciseId, exercise -> board.teams(exercise, byNeed, skipped, limit));
  }

  @GET
  @Path("{exercise_id}/people")
  @Operation(
      summary = "For staff: who is on the board, in order of joining",
      description =
          "`status` is `done`, `stuck`, `working` or `silent`; `team_id` is an id or `none`; `q` is"
              + " any part of a name. `submitted=true` lists only those who submitted.")
  public Page<BoardQueries.PersonRow> people(
      @RestPath String id,
      @RestPath("exercise_id") String exerciseId,
      @RestQuery @Nullable String status,
      @RestQuery("team_id") @Nullable String teamId,
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String submitted,
      @BeanParam Paging paging) {
    String statusName = oneOf("status", status, "done", "stuck", "working", "silent");
    BoardQueries.Filter filter =
        new BoardQueries.Filter(
            statusName.isEmpty() ? null : WorkStatus.valueOf(statusName.toUpperCase(Locale.ROOT)),
            teamOf(requireNonNullElse(teamId, "")),
            Search.of(q),
            oneOf("submitted", submitted, "true", "false").equals("true"));
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return asStaff(id, exerciseId, exercise -> board.people(exercise, filter, after, limit));
  }

  @GET
  @Path("{exercise_id}/people/{user_id}")
  @Operation(summary = "For staff and that person: their status, submission and its comments")
  public WorkView workOf(
      @RestPath String id,
      @RestPath("exercise_id") String exerciseId,
      @RestPath("user_id") String userId) {
    return reads.asCaller(
        id,
        seat -> {
          Participant caller = seat.participant();
          if (!caller.userId.toString().equals(userId)) {
            caller.requireRole(ExerciseWork.READERS);
          }
          return work.view(exercises.seenBy(caller, exerciseId), Ids.of("participant", userId));
        });
  }

  private <T> T asStaff(String id, String exerciseId, Function<Exercise, T> reading) {
    return reads.asStaff(
        id, seat -> reading.apply(exercises.seenBy(seat.participant(), exerciseId)));
  }

  /** Empty where the parameter is left out. */
  private static String oneOf(String field, @Nullable String value, String... allowed) {
    if (value != null && !value.isEmpty() && !List.of(allowed).contains(value)) {
      throw Refusal.invalid(field, new FieldReasons.NotOneOf(List.of(allowed)));
    }
    return requireNonNullElse(value, "");
  }

  private static String teamOf(String teamId) {
    if (!teamId.isEmpty() && !teamId.equals("none") && Ids.parse(teamId).isEmpty()) {
      throw Refusal.invalid("team_id", new ExerciseReasons.NotATeamIdOrNone());
    }
    return teamId;
  }
}

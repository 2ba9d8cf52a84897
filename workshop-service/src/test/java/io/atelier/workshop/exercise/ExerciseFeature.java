package io.atelier.workshop.exercise;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@Singleton
final class ExerciseFeature implements Feature {
  static final String SOLUTION = "sort | uniq -c";

  private static final Set<Role> ATTENDEES = Set.of(Role.ATTENDEE);

  @Override
  public List<Action> actions() {
    String ada = Room.ATTENDEE.id();
    return List.of(
        Action.command("exercise_create", Role.STAFF, "title", "Count", "solution", SOLUTION),
        on("exercise_edit", Role.STAFF, ExerciseFeature::shown, "title", "Tally"),
        on("exercise_delete", Role.STAFF, ExerciseFeature::shown),
        on("exercise_start", Role.STAFF, ExerciseFeature::draftAfterShown, "seconds", 600),
        on("exercise_extend", Role.STAFF, ExerciseFeature::running, "seconds", 60),
        on("exercise_end", Role.STAFF, ExerciseFeature::running),
        on("exercise_reveal", Role.STAFF, ExerciseFeature::running),
        on("exercise_stage", Role.STAFF, room -> after(room, "exercise_end", "exercise_unstage")),
        on("exercise_unstage", Role.STAFF, room -> after(room, "exercise_end")),
        on("exercise_mark", ATTENDEES, ExerciseFeature::running, "status", "stuck"),
        on("exercise_submit", ATTENDEES, ExerciseFeature::running, "content", "wc -l"),
        on(
            "submission_comment",
            Role.STAFF,
            ExerciseFeature::shown,
            "user_id",
            ada,
            "content",
            "Yes"),
        on("submission_show", Role.STAFF, ExerciseFeature::shown, "user_id", ada),
        on("submission_hide", Role.STAFF, ExerciseFeature::shown),
        Action.route("GET", "/exercises", Role.ANYONE, null),
        get("", Role.ANYONE),
        get("/board", Role.STAFF),
        get("/teams", Role.STAFF),
        get("/people", Role.STAFF),
        get("/people/{user_id}", Role.STAFF));
  }

  static String written(Room room) {
    return room.command(
            Room.INSTRUCTOR,
            "exercise_create",
            "title",
            "Count words",
            "instructions",
            "Use **pipes**.",
            "hints",
            List.of("Sort first."),
            "solution",
            SOLUTION)
        .ok()
        .at("/result/id")
        .asText();
  }

  static String running(Room room) {
    String id = written(room);
    act(room, Room.INSTRUCTOR, "exercise_start", id).ok();
    return id;
  }

  static Answer act(Room room, Client sender, String type, String id, Object... more) {
    return sender.post(
        room.path("/commands"), Room.object(more).put("type", type).put("exercise_id", id));
  }

  /** Running, with Ada's submission on the stage under her name. */
  static String shown(Room room) {
    String id = running(room);
    act(room, Room.ATTENDEE, "exercise_submit", id, "content", "wc -w", "code", true).ok();
    act(room, Room.INSTRUCTOR, "submission_show", id, "user_id", Room.ATTENDEE.id(), "named", true)
        .ok();
    return id;
  }

  private static String draftAfterShown(Room room) {
    String id = written(room);
    shown(room);
    return id;
  }

  private static String after(Room room, String... steps) {
    String id = shown(room);
    Stream.of(steps).forEach(step -> act(room, Room.INSTRUCTOR, step, id).ok());
    return id;
  }

  private static Action on(
      String type, Set<Role> allowed, Function<Room, String> exercise, Object... more) {
    return new Action(
        type,
        allowed,
        room -> {
          String id = exercise.apply(room);
          return caller -> act(room, caller, type, id, more);
        });
  }

  private static Action get(String rest, Set<Role> allowed) {
    return new Action(
        "GET /workshops/{id}/exercises/{exercise_id}" + rest,
        allowed,
        room -> {
          String path = "/exercises/" + running(room) + rest.replace("{user_id}", Room.OTHER.id());
          return caller -> caller.get(room.path(path));
        });
  }
}

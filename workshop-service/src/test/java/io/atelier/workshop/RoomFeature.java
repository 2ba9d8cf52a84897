package io.atelier.workshop;

import static io.atelier.protocol.Role.ANYONE;
import static io.atelier.protocol.Role.INSTRUCTORS;
import static io.atelier.protocol.Role.STAFF;
import static io.atelier.workshop.support.Room.INSTRUCTOR;

import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The workshop itself: its details, lifecycle and seats. */
@Singleton
final class RoomFeature implements Feature {
  @Override
  public List<Action> actions() {
    List<Action> actions =
        new ArrayList<>(
            List.of(
                Action.route("GET", "", ANYONE, null),
                Action.route(
                    "PATCH", "", INSTRUCTORS, Map.of("stream_url", "https://example.org/a")),
                Action.route("DELETE", "", INSTRUCTORS, null),
                Action.route("GET", "/participants", ANYONE, null),
                Action.route("GET", "/attendance", STAFF, null),
                Action.route("GET", "/report", STAFF, null),
                Action.route("GET", "/report/people", STAFF, null),
                Action.route("GET", "/export", ANYONE, null),
                Action.route("GET", "/calendar.ics", ANYONE, null),
                Action.route("POST", "/duplicate", INSTRUCTORS, Map.of()).changingNoSnapshot(),
                Action.route("GET", "/snapshot", ANYONE, null),
                Action.route("GET", "/events", ANYONE, null),
                Action.route("POST", "/join-code", STAFF, null),
                Action.route("POST", "/leave", ANYONE, null).after(RoomFeature::addInstructor),
                Action.command(
                    "role_set", INSTRUCTORS, "user_id", Room.OTHER.id(), "role", "moderator"),
                Action.command(
                    "role_set", INSTRUCTORS, "user_id", Room.MODERATOR.id(), "role", "attendee")));
    Map.of(
            "start", List.<String>of(),
            "pause", List.of("start"),
            "resume", List.of("start", "pause"),
            "end", List.of("start"),
            "cancel", List.<String>of())
        .forEach(
            (step, earlier) -> {
              Consumer<Room> prepare =
                  room -> earlier.forEach(type -> room.command(INSTRUCTOR, type).ok());
              actions.add(Action.command(step, INSTRUCTORS).after(prepare));
              actions.add(Action.route("POST", "/" + step, INSTRUCTORS, null).after(prepare));
            });
    return actions;
  }

  private static void addInstructor(Room room) {
    room.command(INSTRUCTOR, "role_set", "user_id", Room.OTHER.id(), "role", "instructor").ok();
  }
}

package io.atelier.workshop.slide;

import static io.atelier.workshop.resource.ResourceFeature.write;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class SlideFeature implements Feature {
  static final String THREE_SLIDES = "One\n---\nTwo\n---\nThree";

  @Override
  public List<Action> actions() {
    return List.of(
        new Action(
            "slide_change",
            Role.INSTRUCTORS,
            room -> {
              String id = write(room, "markdown", THREE_SLIDES, false);
              return caller -> room.command(caller, "slide_change", "resource_id", id, "page", 2);
            }),
        Action.command("slide_stop", Role.INSTRUCTORS).after(SlideFeature::present),
        Action.command("slide_point", Role.INSTRUCTORS, "x", 0.5, "y", 1)
            .after(SlideFeature::present)
            .changingNoSnapshot());
  }

  /** Shows the last of three slides. */
  static String present(Room room) {
    String id = write(room, "markdown", THREE_SLIDES, false);
    room.command(Room.INSTRUCTOR, "slide_change", "resource_id", id, "page", 3).ok();
    return id;
  }
}

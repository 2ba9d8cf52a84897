package io.atelier.workshop.agenda;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class AgendaFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.command("agenda_add", Role.STAFF, "title", "Pipes", "minutes", 20, "cue", "watch"),
        onItem("agenda_edit", "title", "Tea"),
        Action.command(
            "agenda_add_all",
            Role.STAFF,
            "items",
            List.of(Room.object("title", "Pipes"), Room.object("title", "Loops"))),
        onItem("agenda_move", "position", 0),
        onItem("agenda_go"),
        new Action(
            "agenda_delete",
            Role.STAFF,
            room -> {
              String id = goToNew(room, "Pipes");
              return caller -> room.command(caller, "agenda_delete", "item_id", id);
            }),
        Action.command("cue_set", Role.STAFF, "kind", "type_along", "note", "In your shell"),
        Action.command("cue_extend", Role.STAFF, "seconds", 60).after(AgendaFeature::takeBreak),
        Action.command("cue_clear", Role.STAFF).after(AgendaFeature::takeBreak));
  }

  public static String goToNew(Room room, String title) {
    String id = addItem(room, "title", title);
    room.command(Room.INSTRUCTOR, "agenda_go", "item_id", id).ok();
    return id;
  }

  static String addItem(Room room, Object... namesAndValues) {
    return room.command(Room.INSTRUCTOR, "agenda_add", namesAndValues)
        .ok()
        .at("/result/id")
        .asText();
  }

  static void takeBreak(Room room) {
    room.command(Room.INSTRUCTOR, "cue_set", "kind", "break", "seconds", 300).ok();
  }

  private static Action onItem(String type, Object... more) {
    return new Action(
        type,
        Role.STAFF,
        room -> {
          addItem(room, "title", "Pipes");
          String id = addItem(room, "title", "Coffee", "cue", "break", "minutes", 10);
          ObjectNode command = Room.object(more).put("type", type).put("item_id", id);
          return caller -> caller.post(room.path("/commands"), command);
        });
  }
}

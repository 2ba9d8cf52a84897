package io.atelier.workshop.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

@Singleton
public final class ResourceFeature implements Feature {
  private static final byte[] BYTES = {0, 1, 2};

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    for (boolean released : List.of(false, true)) {
      actions.add(on("resource_update", released, "title", "Other", "content", "pwd"));
      actions.add(on("resource_delete", released));
      actions.add(on(released ? "resource_withdraw" : "resource_release", released));
    }
    actions.addAll(
        List.of(
            Action.command(
                "resource_create",
                Role.STAFF,
                "kind",
                "link",
                "title",
                "Docs",
                "url",
                "https://example.org"),
            Action.route("GET", "/resources", Role.ANYONE, null),
            Action.route("GET", "/resources/usage", Role.STAFF, null),
            new Action(
                "POST /workshops/{id}/files",
                Role.STAFF,
                room -> caller -> upload(room, caller, "name=a.bin&released=true", BYTES)),
            new Action(
                "GET /workshops/{id}/files/{file_id}",
                Role.ANYONE,
                room -> {
                  byte[] json = "{}".getBytes(UTF_8);
                  String path =
                      fileOf(
                          room, upload(room, Room.INSTRUCTOR, "name=a&released=true", json).ok());
                  return caller -> caller.get(path);
                })));
    return actions;
  }

  public static String write(Room room, String kind, String content, boolean released) {
    return room.command(
            Room.INSTRUCTOR,
            "resource_create",
            "kind",
            kind,
            "title",
            "Notes",
            "content",
            content,
            "released",
            released)
        .ok()
        .at("/result/id")
        .asText();
  }

  public static Answer upload(Room room, Client caller, String query, byte[] bytes) {
    return caller.send("POST", room.path("/files?" + query), bytes);
  }

  public static String fileOf(Room room, JsonNode resource) {
    return room.path("/files/" + resource.path("file_id").asText());
  }

  private static Action on(String type, boolean released, Object... more) {
    return new Action(
        type,
        Role.STAFF,
        room -> {
          ObjectNode command =
              Room.object(more)
                  .put("type", type)
                  .put("resource_id", write(room, "snippet", "ls", released));
          return caller -> caller.post(room.path("/commands"), command);
        });
  }
}

package io.atelier.workshop.support;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A new workshop. Its people have accounts that all rooms share, since hashing is slow. */
public final class Room {
  public static final Client INSTRUCTOR = Client.register("Ingrid");
  public static final Client MODERATOR = Client.register("Mo");
  public static final Client ATTENDEE = Client.register("Ada");

  /** A second attendee, for commands that act on someone. */
  public static final Client OTHER = Client.register("Otto");

  /** Has a seat in no room. */
  public static final Client STRANGER = Client.register("Sam");

  public final String id;
  public final String joinCode;

  public Room(JsonNode workshop) {
    id = workshop.path("id").asText();
    joinCode = workshop.path("join_code").asText();
  }

  /** With only its instructor. The arguments are names and values of details. */
  public static Room empty(Object... details) {
    return new Room(INSTRUCTOR.post("/workshops", details(details)).ok());
  }

  /** Scheduled, with an instructor, a moderator and two attendees. */
  public static Room staffed() {
    Room room = empty();
    List.of(MODERATOR, ATTENDEE, OTHER).forEach(person -> room.join(person).ok());
    room.command(INSTRUCTOR, "role_set", "user_id", MODERATOR.id(), "role", "moderator").ok();
    return room;
  }

  public static Client personIn(Role role) {
    return switch (role) {
      case INSTRUCTOR -> INSTRUCTOR;
      case MODERATOR -> MODERATOR;
      case ATTENDEE -> ATTENDEE;
    };
  }

  public static ObjectNode details(Object... namesAndValues) {
    return object(
            "title", "Shell basics",
            "start_time", "2030-01-01T09:00:00Z",
            "end_time", "2030-01-01T12:00:00Z")
        .setAll(object(namesAndValues));
  }

  public static ObjectNode object(Object... namesAndValues) {
    ObjectNode object = Json.MAPPER.createObjectNode();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.set((String) namesAndValues[i], Json.MAPPER.valueToTree(namesAndValues[i + 1]));
    }
    return object;
  }

  public String path(String rest) {
    return "/workshops/" + id + rest;
  }

  public Answer join(Client person) {
    return person.post("/workshops/join", Map.of("join_code", joinCode));
  }

  public Answer joinAsGuest(Client caller, String name) {
    return caller.post("/auth/guest", Map.of("join_code", joinCode, "name", name));
  }

  public Client guest(String name) {
    return Client.signedIn(joinAsGuest(Client.nobody(), name));
  }

  public Answer command(Client sender, String type, Object... namesAndValues) {
    return sender.post(path("/commands"), object(namesAndValues).put("type", type));
  }

  /** Sends frames as a realtime node does for one socket, and returns the replies. */
  public List<JsonNode> forward(Client sender, String connectionId, List<?> frames) {
    List<CommandBatch.Forwarded> batch = new ArrayList<>();
    for (Object frame : frames) {
      String text = frame instanceof String raw ? raw : Json.write(frame);
      batch.add(new CommandBatch.Forwarded(sender.id(), connectionId, batch.size(), text));
    }
    return Client.service()
        .post(Routes.of(Routes.COMMANDS, id), new CommandBatch(batch))
        .ok()
        .path("frames")
        .valueStream()
        .map(frame -> Json.read(frame.asText(), JsonNode.class))
        .toList();
  }

  public JsonNode snapshot(Client viewer) {
    return viewer.get(path("/snapshot")).ok();
  }

  /** Waits for the alarms that sum what has been sent so far. */
  public void settle() {
    await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(20)).until(this::isSettled);
  }

  public boolean isSettled() {
    Transactions transactions = CDI.current().select(Transactions.class).get();
    Sql sql = CDI.current().select(Sql.class).get();
    String due =
        "select from alarms where workshop_id = ?::uuid and due_at < now() + interval '300 ms'";
    return transactions.call(() -> sql.list(due, row -> true, id)).isEmpty();
  }

  /** Moves its seq far ahead, as ops/after-restore.sql does. */
  public Room restored() {
    Database.update(
        "update workshops set head_seq = extract(epoch from now()) * 1000000 where id = ?::uuid",
        id);
    return this;
  }

  public long head() {
    return snapshot(INSTRUCTOR).path("seq").asLong();
  }

  public List<JsonNode> events(Client viewer, long after) {
    return all(viewer, "/events?after=" + after);
  }

  /** Every item of a paged list in this workshop. */
  public List<JsonNode> all(Client viewer, String list) {
    List<JsonNode> items = new ArrayList<>();
    String cursor = "";
    while (cursor != null) {
      JsonNode page =
          viewer.get(path(list + (list.contains("?") ? "&" : "?") + "cursor=" + cursor)).ok();
      page.path("items").forEach(items::add);
      cursor = page.path("next_cursor").textValue();
    }
    return items;
  }

  /** One field of each item, as text. */
  public static List<String> column(Iterable<JsonNode> items, String pointer) {
    List<String> values = new ArrayList<>();
    items.forEach(item -> values.add(item.at(pointer).asText()));
    return values;
  }
}

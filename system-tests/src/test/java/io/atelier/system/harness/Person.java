package io.atelier.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Someone who is signed in. */
public record Person(Site site, String id, String name, String token) {

  /** The same sign-in, through another gateway. */
  public Person via(Site other) {
    return new Person(other, id, name, token);
  }

  public Answer get(String path) {
    return Http.call("GET", site.api(path), token, null);
  }

  public Answer post(String path) {
    return Http.call("POST", site.api(path), token, null);
  }

  public Answer post(String path, Object body) {
    return Http.call("POST", site.api(path), token, body);
  }

  public Answer delete(String path) {
    return Http.call("DELETE", site.api(path), token, null);
  }

  public Workshop createWorkshop() {
    return createWorkshop(100);
  }

  public Workshop createWorkshop(int seats) {
    Instant start = Instant.now();
    Map<String, Object> fields =
        Map.of(
            "title",
            "Bookbinding",
            "start_time",
            start.toString(),
            "end_time",
            start.plus(Duration.ofHours(8)).toString(),
            "max_participants",
            seats);
    JsonNode created = post("workshops", fields).expect(201);
    return new Workshop(created.path("id").asText(), created.path("join_code").asText());
  }

  /** Sends a command over HTTP. */
  public Answer command(Workshop workshop, JsonNode command) {
    return post(workshop.path("commands"), command);
  }

  /** Every item of a paged list. */
  public List<JsonNode> list(String path) {
    List<JsonNode> items = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page =
          get(path + (path.contains("?") ? "&" : "?") + "limit=100" + cursor).expect(200);
      page.path("items").forEach(items::add);
      cursor =
          page.hasNonNull("next_cursor")
              ? "&cursor=" + URLEncoder.encode(page.get("next_cursor").asText(), UTF_8)
              : "";
    } while (!cursor.isEmpty());
    return items;
  }

  /** The stored messages' texts, oldest first. */
  public List<String> messages(Workshop workshop) {
    List<String> texts = new ArrayList<>();
    list(workshop.path("messages")).forEach(item -> texts.add(0, item.path("content").asText()));
    return texts;
  }

  /** The names of those who are online. */
  public List<String> online(Workshop workshop) {
    return list(workshop.path("participants?online=true")).stream()
        .map(participant -> participant.path("name").asText())
        .toList();
  }

  /** Opens a socket and waits for its snapshot. */
  public RoomSocket enter(Workshop workshop) {
    RoomSocket socket = connect(workshop);
    socket.await("snapshot");
    return socket;
  }

  /** Opens a socket. Throws {@link RoomSocket.Refused} if the upgrade fails. */
  public RoomSocket connect(Workshop workshop) {
    return RoomSocket.open(site.api(workshop.path("ws")), token);
  }

  public RoomSocket resume(Workshop workshop, long after) {
    return RoomSocket.open(site.api(workshop.path("ws?after=" + after)), token);
  }
}

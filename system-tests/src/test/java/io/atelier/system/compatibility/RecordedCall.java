package io.atelier.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Workshop;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step of a client's exchange with a server.
 *
 * @param email of the account that makes it
 * @param method of HTTP, or {@code RESUME} for a socket that resumes from the start and sends the
 *     body, which is a chat message
 * @param answer as the release gave it
 */
record RecordedCall(String email, String method, String path, String body, JsonNode answer) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** The same call, with the answer that it gets now. */
  RecordedCall madeBy(Person caller) {
    return new RecordedCall(
        email, method, path, body, method.equals("RESUME") ? talk(caller) : ask(caller));
  }

  /** What was stored must come back as it was. What is new need only have the same form. */
  List<String> differencesFrom(RecordedCall again) {
    List<String> found = new ArrayList<>();
    compare(method + " " + path + " ", answer, again.answer, false, found);
    return found;
  }

  private static void compare(
      String where, JsonNode then, JsonNode now, boolean exact, List<String> found) {
    if (then.getNodeType() != now.getNodeType()
        || (exact && then.isValueNode() && !then.asText().equals(now.asText()))
        || (exact && then.isArray() && then.size() != now.size())) {
      found.add(where + " was " + then + ", and is " + now);
    } else if (then.isObject()) {
      then.forEachEntry(
          (name, value) ->
              compare(
                  where + "/" + name,
                  value,
                  now.path(name),
                  exact || List.of("stored", "status", "type", "code").contains(name),
                  found));
    } else {
      for (int i = 0; i < then.size(); i++) {
        compare(where + "/" + i, then.path(i), now.path(i), exact, found);
      }
    }
  }

  private JsonNode ask(Person caller) {
    HttpRequest request =
        HttpRequest.newBuilder(caller.site().api(path))
            .header("Authorization", "Bearer " + caller.token())
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    // Links begin with the address, whose port is new in each run.
    String text = response.body().replace(request.uri().getAuthority(), "atelier");
    boolean json = response.headers().firstValue("Content-Type").orElse("").contains("json");
    return Http.JSON
        .createObjectNode()
        .put("status", response.statusCode())
        .set(
            method.equals("GET") ? "stored" : "new",
            json ? Http.parse(text) : TextNode.valueOf(text));
  }

  private JsonNode talk(Person caller) {
    JsonNode command = Http.parse(body);
    try (RoomSocket socket = caller.resume(new Workshop(path, ""), 0)) {
      JsonNode ack = socket.ask(command);
      JsonNode message = socket.awaitMessage(command.path("content").asText());
      ObjectNode heard = Http.JSON.createObjectNode();
      socket
          .frames()
          .takeWhile(frame -> !frame.equals(message))
          .filter(frame -> frame.has("seq") && !frame.equals(ack))
          .forEach(heard.putArray("stored")::add);
      Stream.of(ack, message).forEach(heard.putArray("new")::add);
      return heard;
    }
  }
}

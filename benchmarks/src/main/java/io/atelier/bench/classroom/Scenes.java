package io.atelier.bench.classroom;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The requests that the web client makes in each situation. A browser test holds it to them. */
final class Scenes {
  /** The path may have placeholders, such as {@code {id}}. */
  record Request(String method, String path) {}

  private static final String FILE = "/browser-requests.json";
  private static final JsonNode ALL = read();

  private Scenes() {}

  static List<Request> requests(String scene) {
    if (!ALL.has(scene)) {
      throw new IllegalStateException(FILE + " has no scene " + scene);
    }
    return ALL.path(scene)
        .valueStream()
        .map(request -> new Request(request.path("method").asText(), request.path("path").asText()))
        .toList();
  }

  private static JsonNode read() {
    try (InputStream file = requireNonNull(Scenes.class.getResourceAsStream(FILE), FILE)) {
      return Json.read(file.readAllBytes(), JsonNode.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package io.atelier.launcher.demo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.process.LaunchFailure;
import java.io.UncheckedIOException;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stays in the room, and after a moment's thought answers whatever the instructor does. */
final class SimulatedAttendee implements WebSocket.Listener {
  private static final List<String> REACTIONS = List.of("thumbs_up", "insight", "heart");
  private static final List<String> WORDS =
      List.of("Renaming many files", "Searching logs", "Backups", "Cleaning up data");

  private final ApiClient client;
  private final String workshop;
  private final ScheduledExecutorService scheduler;
  private final Random random;
  private final boolean getsStuck;

  /** The parts of the frame that is arriving. The socket calls its listener one call at a time. */
  private final StringBuilder arriving = new StringBuilder();

  /**
   * @param workshop its path, with a slash at the end
   * @param number the first gets stuck in every exercise, so that there is someone to help
   */
  SimulatedAttendee(
      ApiClient client, String workshop, ScheduledExecutorService scheduler, int number) {
    this.client = client;
    this.workshop = workshop;
    this.scheduler = scheduler;
    random = new Random(number * 7919L);
    getsStuck = number == 0;
  }

  void connect() {
    var unused =
        client
            .connect(workshop + "ws", this)
            .whenComplete(
                (socket, failure) -> {
                  if (failure != null && !isRefused(failure)) {
                    after(3, this::connect);
                  }
                });
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
    arriving.append(part);
    if (last) {
      answer(take());
    }
    socket.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
    reconnect();
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable error) {
    reconnect();
  }

  private void reconnect() {
    arriving.setLength(0);
    after(3, this::connect);
  }

  /** Removed, banned, or the workshop is gone. */
  private static boolean isRefused(Throwable failure) {
    return failure.getCause() instanceof WebSocketHandshakeException refused
        && List.of(401, 403, 404).contains(refused.getResponse().statusCode());
  }

  private JsonNode take() {
    try {
      return ApiClient.JSON.readTree(arriving.toString());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    } finally {
      arriving.setLength(0);
    }
  }

  private void answer(JsonNode frame) {
    JsonNode payload = frame.path("payload");
    switch (frame.path("type").asText()) {
      case "snapshot" -> payload.path("polls").forEach(this::vote);
      case "poll_opened" -> vote(payload);
      case "exercise_started" -> work(payload.path("id").asText());
      case "slide_changed" -> {
        if (random.nextInt(3) == 0) {
          send(2, Map.of("type", "react", "reaction", oneOf(REACTIONS)));
        }
      }
      case "help_claimed" ->
          send(
              2,
              Map.of(
                  "type", "help_message",
                  "request_id", payload.path("request_id"),
                  "content", "Thank you! I get `No such file or directory`."));
      default -> {}
    }
  }

  private void vote(JsonNode poll) {
    if (!poll.path("status").asText().equals("open")) {
      return;
    }
    int options = poll.path("options").size();
    send(
        4,
        options == 0
            ? Map.of("type", "vote", "poll_id", poll.path("id"), "text", oneOf(WORDS))
            : Map.of(
                "type", "vote",
                "poll_id", poll.path("id"),
                "options", List.of(random.nextInt(options))));
  }

  private void work(String exercise) {
    if (getsStuck) {
      send(4, Map.of("type", "exercise_mark", "exercise_id", exercise, "status", "stuck"));
      send(6, Map.of("type", "help_request", "content", "My command prints an error."));
    } else {
      send(1, Map.of("type", "exercise_mark", "exercise_id", exercise, "status", "working"));
      send(
          20,
          Map.of(
              "type",
              "exercise_submit",
              "exercise_id",
              exercise,
              "content",
              "ls | wc -l",
              "code",
              true));
    }
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void send(int withinSeconds, Map<String, Object> command) {
    after(
        withinSeconds,
        () -> {
          try {
            client.post(workshop + "commands", command);
          } catch (LaunchFailure tooLate) {
            // The instructor has moved on, as happens to people too.
          }
        });
  }

  /** In the latter three quarters of the time. */
  private void after(int seconds, Runnable task) {
    var unused =
        scheduler.schedule(
            task, random.nextLong(seconds * 250L, seconds * 1_000L), TimeUnit.MILLISECONDS);
  }
}

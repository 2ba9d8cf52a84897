package io.atelier.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** The links to a demo workshop, whose simulated attendees stay until the process ends. */
public record Demo(String instructorLink, String guestLink) {
  private static final String INSTRUCTOR = "Instructor";
  private static final List<String> ATTENDEES =
      List.of("Otter", "Heron", "Lynx", "Badger", "Wren", "Marten");

  /** Makes a new workshop, and starts it. */
  public static Demo prepare(URI site) {
    ApiClient anonymous = ApiClient.of(site);
    ApiClient creator =
        anonymous.signIn(
            "auth/register",
            Map.of(
                "name",
                "Demo set-up",
                "email",
                "demo-" + UUID.randomUUID() + "@atelier.local",
                "password",
                UUID.randomUUID()));
    JsonNode made = creator.post("workshops", details());
    String workshop = "workshops/" + made.path("id").asText() + "/";
    String code = made.path("join_code").asText();

    // A personal link opens the room on any device without a password, so its holder takes over.
    creator.post(
        workshop + "roster",
        "text/csv",
        "email,name,role\ninstructor@atelier.local," + INSTRUCTOR + ",instructor\n");
    String link = creator.get(workshop + "roster").at("/items/0/link").asText();
    int split = link.indexOf("/p#");
    Map<String, ApiClient> clients = new LinkedHashMap<>();
    clients.put(
        INSTRUCTOR,
        anonymous.signIn("auth/personal-link", Map.of("token", link.substring(split + 3))));
    creator.post(workshop + "leave", Map.of());

    for (String name : ATTENDEES) {
      clients.put(
          name,
          anonymous.signIn("auth/guest", Map.of("join_code", code, "name", name + " (simulated)")));
    }
    runSteps(workshop, clients);
    ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor(Demo::daemon);
    for (int i = 0; i < ATTENDEES.size(); i++) {
      new SimulatedAttendee(requireNonNull(clients.get(ATTENDEES.get(i))), workshop, scheduler, i)
          .connect();
    }
    return new Demo(link, link.substring(0, split) + "/j/" + code);
  }

  private static Map<String, String> details() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
    return Map.of(
        "title",
        "Shell basics (demo)",
        "description",
        "Those marked *simulated* are programs. They vote, work and ask for help.",
        "start_time",
        now.toString(),
        "end_time",
        now.plus(Duration.ofHours(2)).toString());
  }

  /**
   * Each step is a command, sent {@code by} the instructor unless it names someone. What it makes
   * is known {@code as} a name, which later steps may give in place of any value.
   */
  private static void runSteps(String workshop, Map<String, ApiClient> clients) {
    Map<String, String> known = new HashMap<>(Map.of("$slides", resource("slides.md")));
    for (JsonNode step : steps()) {
      ObjectNode command = ((ObjectNode) step.deepCopy()).without(List.of("by", "as"));
      step.properties().stream()
          .filter(member -> known.containsKey(member.getValue().asText()))
          .forEach(member -> command.put(member.getKey(), known.get(member.getValue().asText())));
      ApiClient sender = requireNonNull(clients.get(step.path("by").asText(INSTRUCTOR)));
      JsonNode ack = sender.post(workshop + "commands", command);
      if (step.has("as")) {
        known.put(step.path("as").asText(), ack.at("/result/id").asText());
      }
    }
  }

  private static JsonNode steps() {
    try {
      return ApiClient.JSON.readTree(resource("steps.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    try (InputStream bytes = Demo.class.getResourceAsStream("/demo/" + name)) {
      return new String(requireNonNull(bytes).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "demo");
    thread.setDaemon(true);
    return thread;
  }
}

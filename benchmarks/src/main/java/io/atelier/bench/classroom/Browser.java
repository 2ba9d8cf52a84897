package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.HttpAnswer;
import io.atelier.bench.generator.Target;
import io.atelier.bench.server.Workshop;
import io.atelier.protocol.Json;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One person's page: its sign-in, its HTTP requests, and its socket. */
final class Browser {
  static final String HELP_REQUEST = "{request_id}";

  private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(20);
  private static final String GUEST_ROUTE = "/api/v1/auth/guest";
  private static final Scenes.Request PROBE = new Scenes.Request("GET", "/api/v1/workshops/{id}");

  /** As in the client package: once a probe has found a seat, none follows for this long. */
  private static final Duration PROBE_GAP = Duration.ofSeconds(30);

  final RoomSocket socket;
  private final Site site;
  private long nextProbeNs = System.nanoTime();
  private final Map<String, String> placeholders = new HashMap<>();
  private Workshop.Person person = new Workshop.Person("", "");

  /**
   * @param lean whether it asks for a lean snapshot
   * @param sampled whether it inflates its snapshots in full, and keeps the latest
   */
  Browser(Site site, boolean lean, boolean sampled) {
    this.site = site;
    know("{id}", site.workshopId);
    know("{code}", site.joinCode);
    socket = new RoomSocket(site, lean, sampled, this::target, this::probe);
  }

  Workshop.Person person() {
    return person;
  }

  /** Gives the value that stands for a placeholder in this person's requests. */
  void know(String placeholder, String value) {
    placeholders.put(placeholder, value);
  }

  void signIn(Workshop.Person person) {
    this.person = person;
  }

  /**
   * Joins as a guest. What the scene lists before that goes first, one request after another. The
   * rest follows the snapshot.
   */
  void join(List<Scenes.Request> scene, Runnable done) {
    Scenes.Request first = scene.get(0);
    List<Scenes.Request> rest = scene.subList(1, scene.size());
    if (!first.path().equals(GUEST_ROUTE)) {
      request(first, answer -> join(rest, done));
      return;
    }
    joinAsGuest(() -> visit(rest, done));
  }

  /** Signs in and waits for the snapshot, with no other request. */
  void joinAsGuest(Runnable entered) {
    retrying(
        "POST",
        target(GUEST_ROUTE).with("Idempotency-Key: " + UUID.randomUUID()),
        Json.write(Map.of("join_code", site.joinCode, "name", "Ada")),
        new Backoff(),
        answer -> {
          signIn(Workshop.person(Json.read(answer.text(), JsonNode.class)));
          socket.open(entered);
        });
  }

  /** Makes a scene's requests side by side. It is done when all have succeeded. */
  void visit(List<Scenes.Request> scene, Runnable done) {
    List<Scenes.Request> requests = scene.stream().filter(this::applies).toList();
    if (requests.isEmpty()) {
      done.run();
    }
    AtomicInteger left = new AtomicInteger(requests.size());
    for (Scenes.Request request : requests) {
      request(
          request,
          answer -> {
            if (left.decrementAndGet() == 0) {
              done.run();
            }
          });
    }
  }

  /** A refusal that is final counts as an error, and {@code succeeded} is then never called. */
  void request(Scenes.Request request, Consumer<HttpAnswer> succeeded) {
    retrying(request.method(), target(request.path()), "", new Backoff(), succeeded);
  }

  /** A browser is not shown why an upgrade failed, so the page asks by HTTP, once. */
  private void probe() {
    if (System.nanoTime() - nextProbeNs < 0) {
      return;
    }
    send(
        PROBE.method(),
        target(PROBE.path()),
        "",
        answer -> {
          if (answer.status() == 200) {
            nextProbeNs = System.nanoTime() + PROBE_GAP.toNanos();
          }
        });
  }

  private Target target(String path) {
    Target anonymous = new Target(site.port, resolve(path), List.of("Accept-Encoding: gzip"));
    return isSignedIn() ? anonymous.with("Authorization: Bearer " + person.token()) : anonymous;
  }

  private String resolve(String path) {
    String resolved = path;
    for (Map.Entry<String, String> placeholder : placeholders.entrySet()) {
      resolved = resolved.replace(placeholder.getKey(), placeholder.getValue());
    }
    if (resolved.contains("{")) {
      throw new IllegalStateException("No value for a placeholder in " + path);
    }
    return resolved;
  }

  /** Only the page of someone who has asked for help reads a request. */
  private boolean applies(Scenes.Request request) {
    return !request.path().contains(HELP_REQUEST) || placeholders.containsKey(HELP_REQUEST);
  }

  private boolean isSignedIn() {
    return !person.token().isEmpty();
  }

  private void retrying(
      String method, Target target, String json, Backoff backoff, Consumer<HttpAnswer> succeeded) {
    int row = site.row;
    send(
        method,
        target,
        json,
        answer -> {
          if (isExpected(answer)) {
            succeeded.accept(answer);
          } else if (isRetryable(answer)) {
            site.after(
                waitMs(answer, backoff),
                () -> {
                  if (row == site.row) {
                    retrying(method, target, json, backoff, succeeded);
                  }
                });
          }
        });
  }

  private void send(String method, Target target, String json, Consumer<HttpAnswer> answered) {
    int row = site.row;
    long startNs = System.nanoTime();
    Consumer<HttpAnswer> counted =
        answer -> {
          if (row == site.row) {
            site.answerTimes.record(System.nanoTime() - startNs);
            count(answer);
            answered.accept(answer);
          }
        };
    try {
      site.loop.request(method, target, json, REQUEST_TIMEOUT, counted);
    } catch (UncheckedIOException noConnection) {
      counted.accept(HttpAnswer.NONE);
    }
  }

  private void count(HttpAnswer answer) {
    if (answer.status() == 0) {
      site.countError("no HTTP answer");
    } else if (isRetryable(answer)) {
      site.countRefusal("HTTP " + answer.status());
    } else if (!isExpected(answer)) {
      site.countError("HTTP " + answer.status());
    }
  }

  /** The join page learns from a 401 that nobody is signed in. */
  private boolean isExpected(HttpAnswer answer) {
    return answer.isSuccess() || (answer.status() == 401 && !isSignedIn());
  }

  /** The page adds up to half to the server's time, so that a room does not come back at once. */
  private static long waitMs(HttpAnswer refusal, Backoff backoff) {
    double askedMs = refusal.retryAfterMs() * ThreadLocalRandom.current().nextDouble(1, 1.5);
    return Math.max((long) askedMs, backoff.nextDelayMs());
  }

  private static boolean isRetryable(HttpAnswer answer) {
    return answer.status() == 0 || answer.status() == 429 || answer.status() == 503;
  }
}

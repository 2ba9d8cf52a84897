package io.atelier.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.RoomSocket.Received;
import io.atelier.system.harness.Workshop;
import io.atelier.system.history.History.ClientHistory;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A client that reconnects, resumes and resends as the protocol asks. It neither drops repeats nor
 * sorts: the checker gets the events as they came.
 */
final class SocketSender extends Sender {
  private static final int MAX_UNACKNOWLEDGED = 8;
  private static final int MAX_BACK_OFF_MS = 500;
  private static final Set<Integer> CODES_TO_RESUME_ON = Set.of(RoomSocket.ABORTED, 1012, 1013);

  private final boolean staff;
  private final long after;
  private final Queue<Received> events = new ConcurrentLinkedQueue<>();
  private final Queue<Integer> closeCodes = new ConcurrentLinkedQueue<>();
  private final Map<String, JsonNode> unacknowledged = new ConcurrentHashMap<>();

  /** When to send each command that is not awaiting a reply on the present socket. */
  private final Map<String, Instant> sendAt = new LinkedHashMap<>();

  private @Nullable RoomSocket socket;
  private int framesRead;
  private Instant reconnectAt = Instant.MIN;
  private volatile long lastSeq;

  SocketSender(Person person, Workshop workshop, boolean staff, long seed) {
    super(person, workshop, List.of("chat", staff ? "announcement" : "question"), seed);
    this.staff = staff;
    socket = person.enter(workshop);
    after = HistoryChecker.seq(socket.await("snapshot"));
    lastSeq = after;
    framesRead = 1;
  }

  @Override
  void step(boolean sending) {
    if (sending && unacknowledged.size() < MAX_UNACKNOWLEDGED) {
      compose().ifPresent(this::queue);
    }
    if (socket == null) {
      reconnect();
      return;
    }
    // Noted before the reading, so that no frame is left behind on a closed socket.
    boolean open = socket.isOpen();
    for (Received received : socket.receivedFrom(framesRead)) {
      framesRead++;
      read(received);
    }
    if (open) {
      sendWhatIsDue(socket);
    } else {
      closed(socket.awaitClosure().code());
    }
  }

  private void queue(JsonNode command) {
    String id = command.path("id").asText();
    unacknowledged.put(id, command);
    sendAt.put(id, Instant.MIN);
  }

  private void sendWhatIsDue(RoomSocket open) {
    for (String id : List.copyOf(sendAt.keySet())) {
      if (sendAt.get(id).isBefore(Instant.now())) {
        sendAt.remove(id);
        open.send(unacknowledged.get(id));
      }
    }
  }

  private void read(Received received) {
    JsonNode frame = received.frame();
    switch (frame.path("type").asText()) {
      case "ack", "error" -> replied(frame);
      // Everything since the first snapshot can be resumed, and a second would hide a loss.
      case "snapshot" -> recordUnexpected("a snapshot at " + HistoryChecker.seq(frame));
      case "resumed" -> {}
      default -> {
        if (frame.has("seq")) {
          events.add(received);
          lastSeq = HistoryChecker.seq(frame);
        }
      }
    }
  }

  private void replied(JsonNode reply) {
    String id = reply.path("id").asText();
    JsonNode command = unacknowledged.get(id);
    if (command == null || sendAt.containsKey(id)) {
      recordUnexpected("a reply to nothing: " + reply);
    } else if (reply.path("type").asText().equals("ack")) {
      acknowledged(command, reply);
      unacknowledged.remove(id);
    } else if (reply.path("retryable").asBoolean()) {
      sendAt.put(id, Instant.now().plusMillis(reply.path("retry_after_ms").asLong()));
    } else {
      recordUnexpected(reply);
      unacknowledged.remove(id);
    }
  }

  private void closed(int code) {
    closeCodes.add(code);
    if (!CODES_TO_RESUME_ON.contains(code)) {
      recordUnexpected("the close code " + code);
    }
    socket.close();
    socket = null;
    backOff();
  }

  private void backOff() {
    reconnectAt = Instant.now().plusMillis(random.nextInt(MAX_BACK_OFF_MS));
  }

  private void reconnect() {
    if (Instant.now().isBefore(reconnectAt)) {
      return;
    }
    try {
      socket = person.resume(workshop, lastSeq);
      framesRead = 0;
      unacknowledged.values().forEach(this::queue);
    } catch (RoomSocket.Refused e) {
      e.response()
          .filter(response -> response.statusCode() != 503)
          .ifPresent(this::recordUnexpected);
      backOff();
    }
  }

  @Override
  boolean isSettled() {
    return unacknowledged.isEmpty();
  }

  long lastSeq() {
    return lastSeq;
  }

  List<Integer> closeCodes() {
    return List.copyOf(closeCodes);
  }

  /** For each event, the time from its transaction to this client. */
  Stream<Duration> delays() {
    return events.stream()
        .map(
            event ->
                Duration.between(
                    Instant.parse(event.frame().path("timestamp").asText()), event.at()));
  }

  ClientHistory history() {
    return new ClientHistory(
        person.name(), staff, after, events.stream().map(Received::frame).toList());
  }
}

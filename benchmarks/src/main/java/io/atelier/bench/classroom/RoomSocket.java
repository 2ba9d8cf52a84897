package io.atelier.bench.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.Target;
import io.atelier.protocol.Json;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A page's socket. It resumes, pings and sends one command at a time, as the web client does. */
final class RoomSocket implements Client.Listener {
  /** Enough for any ack or error, and for the type and {@code seq} of the rest. */
  private static final int HEAD_BYTES = 2_048;

  private static final long QUIET_MS = 15_000;
  private static final long PONG_MS = 8_000;
  private static final long REPLY_MS = 15_000;
  private static final byte[] SEQ = "\"seq\":".getBytes(UTF_8);
  private static final byte[] SNAPSHOT = typed("snapshot");
  private static final byte[] PARTIAL_SNAPSHOT = typed("partial_snapshot");
  private static final byte[] RESUMED = typed("resumed");
  private static final byte[] ACK = typed("ack");
  private static final byte[] ERROR = typed("error");

  private record Unsent(String id, String frame, int row, Consumer<JsonNode> answered) {}

  private final Site site;
  private final boolean lean;
  private final boolean sampled;
  private final Function<String, Target> targets;
  private final Runnable probe;
  private final Backoff reconnects = new Backoff();
  private final Backoff resends = new Backoff();
  private final Queue<Unsent> outbox = new ArrayDeque<>();
  private @Nullable Client client;
  private Runnable onSnapshot = () -> {};
  private String snapshot = "";
  private long lastSeq = -1;
  private long heardNs;
  private boolean admitted;
  private boolean closed;

  /** Rises with each send and each answer, which voids the timer that would send again. */
  private int turn;

  RoomSocket(
      Site site, boolean lean, boolean sampled, Function<String, Target> targets, Runnable probe) {
    this.site = site;
    this.lean = lean;
    this.sampled = sampled;
    this.targets = targets;
    this.probe = probe;
  }

  void open(Runnable entered) {
    onNextSnapshot(entered);
    dial();
  }

  void onNextSnapshot(Runnable task) {
    onSnapshot = task;
  }

  boolean isAdmitted() {
    return admitted;
  }

  /** The latest one's payload, if this socket is in the sample and has had one. */
  Optional<JsonNode> snapshot() {
    return snapshot.isEmpty()
        ? Optional.empty()
        : Optional.of(Json.read(snapshot, JsonNode.class).path("payload"));
  }

  int snapshotLength() {
    return snapshot.length();
  }

  /** Gives the ack, or an error that is final. */
  void command(Map<String, ?> command, Consumer<JsonNode> answered) {
    String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Map<String, Object> frame = new HashMap<>(command);
    frame.put("id", id);
    outbox.add(new Unsent(id, Json.write(frame), site.row, answered));
    if (outbox.size() == 1) {
      sendFirst();
    }
  }

  void close() {
    closed = true;
    drop();
  }

  @Override
  public int bytesWanted() {
    return sampled ? Integer.MAX_VALUE : HEAD_BYTES;
  }

  @Override
  public void received(Client from, MessageView text, long nowNs) {
    if (!from.equals(client)) {
      return;
    }
    heardNs = nowNs;
    if (text.startsWith(ACK) || text.startsWith(ERROR)) {
      answer(Json.read(text.toString(), JsonNode.class));
      return;
    }
    lastSeq = Math.max(lastSeq, text.numberAfter(SEQ));
    if (text.startsWith(SNAPSHOT) || text.startsWith(PARTIAL_SNAPSHOT)) {
      snapshot = sampled ? text.toString() : "";
      admit();
      Runnable task = onSnapshot;
      onSnapshot = () -> {};
      task.run();
    } else if (text.startsWith(RESUMED)) {
      admit();
    }
  }

  @Override
  public void lost(Client from) {
    if (!from.equals(client)) {
      return;
    }
    if (admitted) {
      site.countError("socket closed");
    } else {
      site.countRefusal("upgrade");
      probe.run();
    }
    dialLater();
  }

  private void dial() {
    if (closed) {
      return;
    }
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    if (lean) {
      query.add("snapshot=lean");
    }
    if (lastSeq >= 0) {
      query.add("after=" + lastSeq);
    }
    Target target =
        targets
            .apply("/api/v1/workshops/{id}/ws" + query)
            .with("Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits");
    try {
      client = site.loop.connect(0, target, this);
      heardNs = System.nanoTime();
      watch(client);
    } catch (UncheckedIOException noConnection) {
      site.countError("no connection");
      dialLater();
    }
  }

  private void dialLater() {
    drop();
    site.after(reconnects.nextDelayMs(), this::dial);
  }

  private void drop() {
    if (client != null) {
      client.close();
    }
    client = null;
    admitted = false;
  }

  /** Pings after a silence, and gives the connection up if that stays unanswered. */
  private void watch(Client watched) {
    if (!watched.equals(client)) {
      return;
    }
    long silentMs = (System.nanoTime() - heardNs) / 1_000_000;
    if (silentMs >= QUIET_MS + PONG_MS) {
      site.countError("socket silent");
      dialLater();
      return;
    }
    if (silentMs >= QUIET_MS && admitted) {
      watched.send("{\"type\":\"ping\"}");
    }
    site.after(silentMs >= QUIET_MS ? PONG_MS : QUIET_MS - silentMs, () -> watch(watched));
  }

  private void admit() {
    if (!admitted) {
      admitted = true;
      sendFirst();
    }
  }

  private void answer(JsonNode reply) {
    Unsent first = outbox.peek();
    if (first == null || !first.id().equals(reply.path("id").asText())) {
      return;
    }
    if (reply.has("code")) {
      String code = reply.path("code").asText();
      if (reply.path("retryable").asBoolean()) {
        site.countRefusal(code);
        sendAgainAfter(
            reply.hasNonNull("retry_after_ms")
                ? reply.path("retry_after_ms").asLong()
                : resends.nextDelayMs());
        return;
      } else if (code.equals("limit_reached")) {
        site.countRefusal(code);
      } else {
        site.countError(code);
      }
    }
    turn++;
    resends.reset();
    outbox.remove();
    sendFirst();
    if (first.row() == site.row) {
      first.answered().accept(reply);
    }
  }

  private void sendFirst() {
    outbox.removeIf(unsent -> unsent.row() != site.row);
    if (admitted && client != null && !outbox.isEmpty()) {
      client.send(outbox.element().frame());
      sendAgainAfter(REPLY_MS);
    }
  }

  private void sendAgainAfter(long delayMs) {
    int waiting = ++turn;
    site.after(
        delayMs,
        () -> {
          if (waiting == turn) {
            sendFirst();
          }
        });
  }

  private static byte[] typed(String type) {
    return ("{\"type\":\"" + type + "\"").getBytes(UTF_8);
  }
}

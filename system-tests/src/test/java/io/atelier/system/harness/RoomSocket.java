package io.atelier.system.harness;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One WebSocket, which keeps all that it has received. */
public final class RoomSocket implements AutoCloseable {
  /** The code for a connection that ended without a close frame. */
  public static final int ABORTED = 1006;

  public record Received(JsonNode frame, Instant at) {}

  public record Closure(int code, Instant at) {}

  /** The upgrade failed. */
  public static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Refused(Throwable cause) {
      super(cause);
    }

    /** Absent if no gateway answered. */
    public Optional<HttpResponse<?>> response() {
      return getCause() instanceof WebSocketHandshakeException handshake
          ? Optional.of(handshake.getResponse())
          : Optional.empty();
    }
  }

  private static final Set<RoomSocket> unclosed = ConcurrentHashMap.newKeySet();

  /** Guarded by itself. */
  private final List<Received> received = new ArrayList<>();

  private final CompletableFuture<Closure> closure = new CompletableFuture<>();
  private final WebSocket socket;
  private volatile boolean reading = true;
  private volatile @Nullable Throwable failure;

  private RoomSocket(URI url, String token) {
    socket =
        Http.CLIENT
            .newWebSocketBuilder()
            .connectTimeout(Http.TIMEOUT)
            .header("Authorization", "Bearer " + token)
            .buildAsync(url, new Listener())
            .join();
    unclosed.add(this);
  }

  /** Drops every socket that a test has left open. */
  public static void closeAll() {
    unclosed.forEach(RoomSocket::close);
  }

  static RoomSocket open(URI httpUrl, String token) {
    try {
      return new RoomSocket(URI.create(httpUrl.toString().replaceFirst("http", "ws")), token);
    } catch (CompletionException e) {
      throw new Refused(e.getCause());
    }
  }

  /** On a broken connection, sends nothing and counts the socket as closed. */
  public synchronized void send(JsonNode command) {
    try {
      socket.sendText(command.toString(), true).orTimeout(30, TimeUnit.SECONDS).join();
    } catch (CompletionException e) {
      // A close frame may still be on its way to the listener.
      closure.completeOnTimeout(new Closure(ABORTED, Instant.now()), 1, TimeUnit.SECONDS).join();
    }
  }

  public synchronized void sendBinary(byte[] bytes) {
    socket.sendBinary(ByteBuffer.wrap(bytes), true).orTimeout(30, TimeUnit.SECONDS).join();
  }

  /** Sends a command and waits for its ack or error. */
  public JsonNode ask(JsonNode command) {
    send(command);
    return await("a reply to " + command, frame -> frame.path("id").equals(command.get("id")));
  }

  /** The first frame of the type, be it past or still to come. */
  public JsonNode await(String type) {
    return await(type, frame -> frame.path("type").asText().equals(type));
  }

  public JsonNode awaitMessage(String content) {
    return await(content, frame -> frame.at("/payload/content").asText().equals(content));
  }

  private JsonNode await(String what, Predicate<JsonNode> wanted) {
    Supplier<Optional<JsonNode>> first = () -> frames().filter(wanted).findFirst();
    Waits.eventually(what)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> !isOpen() || first.get().isPresent());
    return first
        .get()
        .orElseThrow(() -> new AssertionError(closure.join() + " came before " + what, failure));
  }

  public Stream<JsonNode> frames() {
    return receivedFrom(0).stream().map(Received::frame);
  }

  public Stream<JsonNode> frames(String type) {
    return frames().filter(frame -> frame.path("type").asText().equals(type));
  }

  public List<Received> receivedFrom(int index) {
    synchronized (received) {
      return List.copyOf(received.subList(index, received.size()));
    }
  }

  /** Leaves what arrives in the system's buffers, as a stalled browser does. */
  public void stopReading() {
    reading = false;
  }

  public void readAgain() {
    reading = true;
    socket.request(1);
  }

  public boolean isOpen() {
    return !closure.isDone();
  }

  public Closure awaitClosure() {
    Waits.eventually("the socket to close").until(closure::isDone);
    return closure.join();
  }

  /** Drops the connection without a word. */
  @Override
  public void close() {
    socket.abort();
    unclosed.remove(this);
    ended(ABORTED);
  }

  private void ended(int code) {
    closure.complete(new Closure(code, Instant.now()));
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      // Asked for first: the JDK's client can miss the end of a connection while nothing is.
      if (reading) {
        from.request(1);
      }
      text.append(part);
      if (last) {
        Received frame = new Received(Http.parse(text.toString()), Instant.now());
        text.setLength(0);
        synchronized (received) {
          received.add(frame);
        }
      }
      return null;
    }

    @Override
    public void onOpen(WebSocket from) {
      from.request(2);
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
      ended(code);
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      failure = error;
      ended(ABORTED);
    }
  }
}

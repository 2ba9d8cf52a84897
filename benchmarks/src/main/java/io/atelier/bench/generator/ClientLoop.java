package io.atelier.bench.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Clients and timers on the calling thread. Nothing happens but within {@link #runUntil}. */
public final class ClientLoop implements AutoCloseable {
  private static final int READ_BYTES = 1 << 20;
  private static final byte[] DEFLATE_TAIL = {0, 0, -1, -1};

  private record Timer(long dueNs, Runnable task) {}

  long bytesRead;

  private final Selector selector;
  private final ByteBuffer direct = ByteBuffer.allocateDirect(READ_BYTES);
  private final byte[] scratch = new byte[8 * READ_BYTES];
  private final byte[] inflated = new byte[4 * READ_BYTES];
  private final Inflater inflater = new Inflater(true);
  private final MessageView text = new MessageView();
  private final Queue<Timer> timers = new PriorityQueue<>(Comparator.comparingLong(Timer::dueNs));
  private Histogram lateness = new Histogram();

  public ClientLoop() {
    try {
      selector = Selector.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Client connect(int index, Target target, Client.Listener listener) {
    return open(
        "GET",
        target
            .with("Upgrade: websocket")
            .with("Connection: Upgrade")
            .with("Sec-WebSocket-Version: 13")
            .with("Sec-WebSocket-Key: YXRlbGllciBiZW5jaG1yaw=="),
        "",
        channel -> new Client(this, index, channel, listener));
  }

  /** Gives the answer's body, or nothing if it was no success. */
  public void post(Target target, String json, Consumer<Optional<String>> answered) {
    call(
        "POST",
        target,
        json,
        answer ->
            answered.accept(answer.isSuccess() ? Optional.of(answer.text()) : Optional.empty()));
  }

  /** An empty {@code json} is no body. */
  public void request(
      String method, Target target, String json, Duration limit, Consumer<HttpAnswer> answered) {
    at(System.nanoTime() + limit.toNanos(), call(method, target, json, answered)::timeOut);
  }

  /** Opens them with a hundred handshakes under way at a time. */
  public List<Client> connectAll(int count, IntFunction<Target> targets, Client.Listener listener) {
    List<Client> clients = new ArrayList<>();
    for (int i = 0; i < count + 100; i++) {
      if (i < count) {
        clients.add(connect(i, targets.apply(i), listener));
      }
      if (i >= 100 && !runUntil(clients.get(i - 100)::isOpen, Duration.ofSeconds(30))) {
        throw new IllegalStateException("Socket " + (i - 100) + " did not open");
      }
    }
    return clients;
  }

  /** Runs the task so many times on a fixed schedule, however late the earlier ones were. */
  public void schedule(long startNs, double perSecond, int count, IntConsumer task) {
    repeat(startNs, perSecond, 0, count, task);
  }

  public static long dueNs(long startNs, double perSecond, long number) {
    return startNs + (long) (number * 1e9 / perSecond);
  }

  public void at(long dueNs, Runnable task) {
    timers.add(new Timer(dueNs, task));
  }

  /** Says whether it came true in time. */
  public boolean runUntil(BooleanSupplier done, Duration limit) {
    long endNs = System.nanoTime() + limit.toNanos();
    try {
      while (!done.getAsBoolean() && System.nanoTime() < endNs) {
        runDue();
        selector.select(this::read, 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return done.getAsBoolean();
  }

  public void runFor(Duration time) {
    runUntil(() -> false, time);
  }

  /**
   * How late timers have run since the last call. Much means that the load generator was too busy.
   */
  public Histogram takeLateness() {
    Histogram taken = lateness;
    lateness = new Histogram();
    return taken;
  }

  public long bytesRead() {
    return bytesRead;
  }

  @Override
  public void close() {
    List.copyOf(selector.keys()).forEach(key -> ((Connection) key.attachment()).close());
    try {
      selector.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  MessageView text(byte[] bytes, int from, int length, boolean compressed, int bytesWanted) {
    text.bytes = compressed ? inflated : bytes;
    text.from = compressed ? 0 : from;
    text.to =
        compressed
            ? inflate(bytes, from, length, Math.min(bytesWanted, inflated.length))
            : from + length;
    return text;
  }

  private HttpCall call(String method, Target target, String json, Consumer<HttpAnswer> answered) {
    Target closing = target.with("Connection: close");
    return open(
        method,
        json.isEmpty()
            ? closing
            : closing
                .with("Content-Type: application/json")
                .with("Content-Length: " + json.getBytes(UTF_8).length),
        json,
        channel -> new HttpCall(channel, answered));
  }

  private <C extends Connection> C open(
      String method, Target target, String body, Function<SocketChannel, C> reading) {
    try {
      SocketChannel channel = SocketChannel.open();
      channel.socket().setTcpNoDelay(true);
      // A reset on closing, or repeated runs would use up the ports.
      channel.socket().setSoLinger(true, 0);
      channel.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), target.port()));
      channel.write(
          UTF_8.encode(
              method
                  + " "
                  + target.path()
                  + " HTTP/1.1\r\nHost: 127.0.0.1:"
                  + target.port()
                  + "\r\n"
                  + target.headers().stream()
                      .map(line -> line + "\r\n")
                      .collect(Collectors.joining())
                  + "\r\n"
                  + body));
      C connection = reading.apply(channel);
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, connection);
      return connection;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int inflate(byte[] bytes, int from, int length, int limit) {
    try {
      inflater.reset();
      inflater.setInput(bytes, from, length);
      int size = inflater.inflate(inflated, 0, limit);
      inflater.setInput(DEFLATE_TAIL);
      return size + inflater.inflate(inflated, size, limit - size);
    } catch (DataFormatException e) {
      throw new IllegalStateException("A frame could not be inflated", e);
    }
  }

  /**
   * Timers also run between sockets, since one pass over them all can take tens of milliseconds.
   */
  private void read(SelectionKey key) {
    if (key.isValid()) {
      ((Connection) key.attachment()).read(scratch, direct);
    }
    runDue();
  }

  private void runDue() {
    while (!timers.isEmpty() && timers.element().dueNs() <= System.nanoTime()) {
      Timer timer = timers.remove();
      lateness.record(System.nanoTime() - timer.dueNs());
      timer.task().run();
    }
  }

  private void repeat(long startNs, double perSecond, int number, int count, IntConsumer task) {
    if (number < count) {
      at(
          dueNs(startNs, perSecond, number),
          () -> {
            task.accept(number);
            repeat(startNs, perSecond, number + 1, count, task);
          });
    }
  }
}

package io.atelier.gateway;

import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.WriteStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Writes one piece again and again, as fast as it is taken, up to a total. */
final class Flood {
  /** Far more than the kernel's buffers along the way can hold. */
  static final int TOTAL_BYTES = 48 * 1024 * 1024;

  private final AtomicLong written = new AtomicLong();

  void into(WriteStream<Buffer> stream, Buffer piece, Runnable whenDone) {
    if (written.get() >= TOTAL_BYTES) {
      whenDone.run();
      return;
    }
    stream
        .write(piece)
        .onSuccess(
            taken -> {
              written.addAndGet(piece.length());
              Vertx.currentContext().runOnContext(next -> into(stream, piece, whenDone));
            });
  }

  /** The same from a client, on a thread of its own. */
  static CompletableFuture<Void> from(RawClient client, AtomicLong sent) {
    byte[] piece = new byte[65536];
    return CompletableFuture.runAsync(
        () -> {
          try {
            while (sent.get() < TOTAL_BYTES) {
              client.send(piece);
              sent.addAndGet(piece.length);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  long awaitStandstill() {
    return awaitStandstill(written);
  }

  /** How far the count had come when it stopped moving. */
  static long awaitStandstill(AtomicLong count) {
    var seen = new AtomicLong();
    await()
        .during(Duration.ofMillis(300))
        .until(() -> seen.getAndSet(count.get()) == seen.get() && seen.get() > 0);
    return seen.get();
  }
}

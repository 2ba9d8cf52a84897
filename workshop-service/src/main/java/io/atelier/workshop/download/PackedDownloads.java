package io.atelier.workshop.download;

import static java.util.Objects.requireNonNullElse;

import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.Slots;
import io.atelier.workshop.file.FileNames;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;

/** Sends a {@link PackedFile} at each client's pace. A download holds one piece, and no thread. */
@Singleton
public final class PackedDownloads {
  private static final int PIECE_BYTES = 16 * 1024;
  private static final int MAX_AT_ONCE = 1_000;
  private static final long GRACE_MS = 30_000;
  private static final long SLOWEST_BYTES_PER_MS = 10;
  private static final Pattern ACCEPTS_GZIP = Pattern.compile("(?i)(^|,)\\s*gzip\\s*(,|$)");

  private final Vertx vertx;
  private final Slots slots;
  private final long maxHeldBytes;

  /** Guarded by this. Slow readers keep a file in memory after the cache has dropped it. */
  private final IdentityHashMap<PackedFile, Integer> readers = new IdentityHashMap<>();

  PackedDownloads(Vertx vertx, Settings settings, MeterRegistry meters) {
    this.vertx = vertx;
    slots = new Slots("notes", MAX_AT_ONCE, meters);
    maxHeldBytes = settings.limits().sharedReads().asLongValue();
  }

  /** Answers the request, unless it fails with a {@link Refusal}. */
  public CompletionStage<Void> send(
      HttpServerRequest request, String name, String mediaType, PackedFile file) {
    return slots
        .start(
            () -> {
              hold(file);
              return Future.succeededFuture()
                  .compose(held -> answer(request, name, mediaType, file))
                  .andThen(over -> release(file));
            })
        .toCompletionStage();
  }

  private Future<Void> answer(
      HttpServerRequest request, String name, String mediaType, PackedFile file) {
    boolean compressed =
        ACCEPTS_GZIP.matcher(requireNonNullElse(request.getHeader("Accept-Encoding"), "")).find();
    InputStream bytes;
    try {
      bytes = file.open(compressed);
    } catch (IOException failure) {
      return Future.failedFuture(failure);
    }
    HttpServerResponse response =
        request
            .response()
            .putHeader("Content-Type", mediaType)
            .putHeader("Content-Disposition", FileNames.attachment(FileNames.safe(name)))
            .putHeader("Content-Length", Long.toString(file.length(compressed)))
            .putHeader("Vary", "Accept-Encoding");
    if (compressed) {
      response.putHeader("Content-Encoding", "gzip");
    }
    Promise<Void> sent = Promise.promise();
    Context loop = vertx.getOrCreateContext();
    long timer =
        vertx.setTimer(
            GRACE_MS + file.length(compressed) / SLOWEST_BYTES_PER_MS,
            late -> sent.tryFail("The client is too slow"));
    loop.runOnContext(turn -> sendPieces(bytes, response, loop, sent));
    return sent.future()
        .andThen(
            over -> {
              vertx.cancelTimer(timer);
              close(bytes);
            })
        .otherwise(
            failure -> {
              // A file that was cut short must not look whole.
              response.reset();
              return null;
            });
  }

  private static void sendPieces(
      InputStream bytes, HttpServerResponse response, Context loop, Promise<Void> sent) {
    try {
      byte[] piece = bytes.readNBytes(PIECE_BYTES);
      if (piece.length < PIECE_BYTES) {
        response.end(Buffer.buffer(piece)).onSuccess(sent::tryComplete).onFailure(sent::tryFail);
        return;
      }
      response
          .write(Buffer.buffer(piece))
          .onFailure(sent::tryFail)
          // To the back of the loop's line, so that a fast reader delays no command.
          .onSuccess(taken -> loop.runOnContext(turn -> sendPieces(bytes, response, loop, sent)));
    } catch (IOException | IllegalStateException closed) {
      sent.tryFail(closed);
    }
  }

  private static void close(InputStream bytes) {
    try {
      bytes.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private synchronized void hold(PackedFile file) {
    if (!readers.containsKey(file)) {
      long held = readers.keySet().stream().mapToLong(PackedFile::bytesInMemory).sum();
      if (held + file.bytesInMemory() > maxHeldBytes) {
        throw slots.refuse();
      }
    }
    readers.merge(file, 1, Integer::sum);
  }

  private synchronized void release(PackedFile file) {
    readers.computeIfPresent(file, (same, count) -> count == 1 ? null : count - 1);
  }
}

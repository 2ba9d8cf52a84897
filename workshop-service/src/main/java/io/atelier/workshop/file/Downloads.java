package io.atelier.workshop.file;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.Slots;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/** Sends files at each client's pace. A download holds one chunk, until its socket has taken it. */
@Singleton
public final class Downloads {
  private final FileThreads threads;
  private final ChunkCache cache;
  private final Slots slots;
  private final Throttle throttle;
  private final Counter sentBytes;

  Downloads(FileThreads threads, FileStore store, Settings settings, MeterRegistry meters) {
    this.threads = threads;
    Counter reads = meters.counter("atelier.files.chunk.reads");
    cache =
        new ChunkCache(
            Math.toIntExact(settings.files().cache().asLongValue() / FileStore.CHUNK_BYTES),
            key -> {
              reads.increment();
              return threads.submit(() -> Buffer.buffer(store.chunk(key.fileId(), key.number())));
            });
    slots = new Slots("downloads", settings.files().downloads(), meters);
    meters.gauge("atelier.files.downloads", slots, Slots::taken);
    long bytesPerSecond = settings.files().bytesPerSecond().asLongValue();
    throttle = new Throttle(Math.max(FileStore.CHUNK_BYTES, bytesPerSecond), System.nanoTime());
    sentBytes = meters.counter("atelier.files.sent.bytes");
  }

  public record Offer(FileStore.Stored file, String name, String mediaType) {}

  /**
   * Answers the request, unless it fails with a {@link Refusal}. Call it on the request's event
   * loop.
   *
   * @param lookup finds the file or refuses the caller, in a transaction
   */
  public CompletionStage<Void> send(HttpServerRequest request, Supplier<Offer> lookup) {
    return slots
        .start(() -> threads.call(lookup).compose(offer -> answer(request, offer)))
        .toCompletionStage();
  }

  private Future<Void> answer(HttpServerRequest request, Offer offer) {
    HttpServerResponse response = request.response();
    long size = offer.file().size();
    String etag = "\"" + offer.file().id() + "\"";
    if (requireNonNullElse(request.getHeader("If-None-Match"), "").contains(etag)) {
      return cacheable(response, etag).setStatusCode(304).end().otherwiseEmpty();
    }
    Optional<ByteRange> part =
        Optional.ofNullable(request.getHeader("Range"))
            .filter(header -> etag.equals(requireNonNullElse(request.getHeader("If-Range"), etag)))
            .flatMap(header -> ByteRange.parse(header, size));
    if (part.filter(ByteRange::isEmpty).isPresent()) {
      response.putHeader("Content-Range", "bytes */" + size);
      throw new Refusal(new FileReasons.RangeBeyondFile(size));
    }
    ByteRange range = part.orElse(new ByteRange(0, size));
    if (part.isPresent()) {
      response
          .setStatusCode(206)
          .putHeader(
              "Content-Range", "bytes " + range.from() + "-" + (range.to() - 1) + "/" + size);
    }
    cacheable(response, etag)
        .putHeader("Accept-Ranges", "bytes")
        .putHeader("Content-Type", offer.mediaType())
        .putHeader("Content-Disposition", FileNames.attachment(offer.name()))
        .putHeader("Content-Length", Long.toString(range.to() - range.from()));

    Promise<Void> sent = Promise.promise();
    boolean headOnly = request.method().equals(HttpMethod.HEAD);
    sendChunks(offer.file().id(), headOnly ? new ByteRange(0, 0) : range, response, sent);
    // A response that was cut short must not look whole. The client resumes with a range.
    return sent.future().recover(failure -> request.connection().close().otherwiseEmpty());
  }

  private void sendChunks(
      UUID fileId, ByteRange rest, HttpServerResponse response, Promise<Void> sent) {
    if (rest.isEmpty()) {
      response.end().onComplete(sent);
      return;
    }
    int number = Math.toIntExact(rest.from() / FileStore.CHUNK_BYTES);
    int skip = (int) (rest.from() % FileStore.CHUNK_BYTES);
    int length = (int) Math.min(FileStore.CHUNK_BYTES - skip, rest.to() - rest.from());
    ByteRange next = new ByteRange(rest.from() + length, rest.to());
    Context loop = requireNonNull(Vertx.currentContext());
    FileThreads.onThisLoop(cache.get(new ChunkCache.Key(fileId, number)))
        .compose(chunk -> response.write(chunk.slice(skip, skip + length)))
        .onFailure(sent::fail)
        .onSuccess(
            written -> {
              sentBytes.increment(length);
              long waitMs = throttle.book(length, System.nanoTime());
              if (waitMs > 0) {
                loop.owner().setTimer(waitMs, due -> sendChunks(fileId, next, response, sent));
              } else {
                // To the back of the loop's line, so that a fast reader delays no command.
                loop.runOnContext(turn -> sendChunks(fileId, next, response, sent));
              }
            });
  }

  private static HttpServerResponse cacheable(HttpServerResponse response, String etag) {
    return response
        .putHeader("ETag", etag)
        .putHeader("Cache-Control", "private, max-age=31536000, immutable");
  }
}

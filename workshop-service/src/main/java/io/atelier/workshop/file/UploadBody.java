package io.atelier.workshop.file;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Consumer;

/**
 * One upload's body on its way to the database, a batch a transaction. Nothing more is read while a
 * batch is being stored. It belongs to the request's event loop.
 */
final class UploadBody {
  private static final int BATCH_BYTES = 8 * FileStore.CHUNK_BYTES;

  private final HttpServerRequest request;
  private final FileStore store;
  private final FileThreads threads;
  private final Consumer<byte[]> inspection;
  private final Promise<FileStore.Stored> whole = Promise.promise();
  private Buffer waiting = Buffer.buffer();
  private long storedBytes;

  UploadBody(
      RoutingContext routing, FileStore store, FileThreads threads, Consumer<byte[]> inspection) {
    this.request = routing.request().pause();
    this.store = store;
    this.threads = threads;
    this.inspection = inspection;
    routing.addEndHandler(
        over -> whole.tryFail(Refusal.invalid("body", new FieldReasons.BrokenOff())));
  }

  Future<FileStore.Stored> into(FileStore.Stored reservation) {
    if (!whole.future().isComplete()) {
      request
          .endHandler(end -> finish(reservation))
          .exceptionHandler(
              failure -> whole.tryFail(Refusal.invalid("body", new FieldReasons.BrokenOff())))
          .handler(bytes -> take(reservation, bytes))
          .resume();
    }
    return whole.future();
  }

  private void take(FileStore.Stored reservation, Buffer bytes) {
    if (!whole.future().isComplete() && waiting.appendBuffer(bytes).length() >= BATCH_BYTES) {
      request.pause();
      flush(reservation, BATCH_BYTES).onSuccess(size -> request.resume());
    }
  }

  private void finish(FileStore.Stored reservation) {
    if (!whole.future().isComplete()) {
      flush(reservation, waiting.length())
          .onSuccess(size -> whole.tryComplete(new FileStore.Stored(reservation.id(), size)));
    }
  }

  private Future<Long> flush(FileStore.Stored reservation, int length) {
    long offset = storedBytes;
    byte[] batch = waiting.getBytes(0, length);
    waiting = waiting.getBuffer(length, waiting.length());
    storedBytes += length;
    return threads
        .call(
            () -> {
              store.requireFit(offset + length, reservation.size());
              if (offset == 0) {
                inspection.accept(batch);
              }
              return store.append(reservation.id(), offset, batch);
            })
        .onFailure(whole::tryFail);
  }
}

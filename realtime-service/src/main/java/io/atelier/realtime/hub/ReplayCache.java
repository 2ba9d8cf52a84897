package io.atelier.realtime.hub;

import io.atelier.protocol.internal.EventPage;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;

/**
 * Serves replays a write at a time: from the newest events, kept in memory, or else from
 * workshop-service. One fetch runs at a time and serves everyone whom it covers, so a crowd that
 * reconnects together costs a few fetches. Control loop only.
 */
final class ReplayCache {
  private static final int FETCH_LIMIT = 500;
  private static final long FETCHED_KEPT_MS = 2_000;

  private record Reader(long after, Promise<List<EncodedEvent>> promise) {}

  private final String workshopId;
  private final HubContext context;
  private final EventBuffer newest = new EventBuffer();

  /** The page fetched last, which its reader is likely to go on in. */
  private final EventBuffer fetched = new EventBuffer();

  /** At most one for each subscriber, longest waiting first. A fetch is under way unless empty. */
  private List<Reader> waiting = new ArrayList<>();

  private long fetchedAtMs;

  /** The latest deletion. Earlier events are served only if they were fetched after it. */
  private long blankedAt;

  /** Rises at each clearing and blanking, to tell a fetch from before it. */
  private int epoch;

  ReplayCache(String workshopId, HubContext context) {
    this.workshopId = workshopId;
    this.context = context;
  }

  void append(List<EncodedEvent> events) {
    events.forEach(newest::add);
    newest.dropThrough(blankedAt - 1);
    newest.dropOldestBeyond(context.bufferBytes().getAsLong());
  }

  /** One or more consecutive events, beginning with the one after {@code after}, which exists. */
  Future<List<EncodedEvent>> read(long after) {
    List<EncodedEvent> cached = cached(after);
    if (!cached.isEmpty()) {
      return Future.succeededFuture(cached);
    }
    Reader reader = new Reader(after, Promise.promise());
    waiting.add(reader);
    if (waiting.size() == 1) {
      fetch(after);
    }
    return reader.promise().future();
  }

  void releaseMemory() {
    newest.dropOldestBeyond(context.bufferBytes().getAsLong());
    if (context.control().nowMs() - fetchedAtMs > FETCHED_KEPT_MS) {
      fetched.clear();
    }
  }

  /** Drops the copies that may hold deleted text. Says false if it knew of this blanking. */
  boolean forgetBefore(long seq) {
    if (seq <= blankedAt) {
      return false;
    }
    blankedAt = seq;
    newest.dropThrough(seq - 1);
    fetched.clear();
    epoch++;
    if (!waiting.isEmpty()) {
      fetch(waiting.get(0).after());
    }
    return true;
  }

  void clear() {
    blankedAt = 0;
    epoch++;
    newest.clear();
    fetched.clear();
    takeWaiting().forEach(reader -> reader.promise().fail(Refusals.resumeImpossible()));
  }

  private List<EncodedEvent> cached(long after) {
    List<EncodedEvent> events = newest.after(after, context.writeBytes());
    return events.isEmpty() ? fetched.after(after, context.writeBytes()) : events;
  }

  private void fetch(long after) {
    int startedEpoch = epoch;
    context
        .workshops()
        .events(workshopId, after, FETCH_LIMIT)
        .onComplete(
            page -> {
              if (startedEpoch == epoch) {
                serveWaiting(after, page);
              }
            });
  }

  private void serveWaiting(long fetchedAfter, AsyncResult<EventPage> page) {
    if (page.succeeded()) {
      fetched.clear();
      page.result().events().forEach(logged -> fetched.add(EncodedEvent.of(logged)));
      fetchedAtMs = context.control().nowMs();
    }
    for (Reader reader : takeWaiting()) {
      List<EncodedEvent> cached = cached(reader.after());
      if (!cached.isEmpty()) {
        reader.promise().complete(cached);
      } else if (reader.after() == fetchedAfter) {
        reader.promise().fail(page.failed() ? page.cause() : Refusals.resumeImpossible());
      } else {
        waiting.add(reader);
      }
    }
    if (!waiting.isEmpty()) {
      fetch(waiting.get(0).after());
    }
  }

  private List<Reader> takeWaiting() {
    List<Reader> taken = waiting;
    waiting = new ArrayList<>();
    return taken;
  }
}

package io.atelier.workshop.core.shared;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.cache.WeighedCaches;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.RoomVersion;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Builds an answer that is the same for many readers once for each version of the workshop, with
 * one build in flight. Thread-safe.
 *
 * <p>Nothing is ever invalidated, so no replica has to hear from another. Each request brings the
 * version that it read from the database along with its seat, and gets an answer that is at least
 * as new. Call it on a worker thread, outside any transaction. The first to ask builds on that
 * thread, and the others hold none while they wait.
 */
@Singleton
public final class SharedReads {
  private static final Duration MAX_WAIT = Duration.ofSeconds(10);
  private static final int MAX_WAITING = 2_000;

  /** Bounds how long an answer outlives a database that was put back to an earlier state. */
  private static final Duration MAX_AGE = Duration.ofMinutes(1);

  /** Covers an entry and its key, which may name 50 ids. */
  private static final int OVERHEAD_BYTES = 4096;

  private final Transactions transactions;
  private final EventLog log;
  private final Vertx vertx;
  private final MeterRegistry meters;
  private final long maxEntryBytes;
  private final Cache<Key, Entry> entries;

  /** Each is a thread's work in progress, and ends empty if that fails. */
  private final ConcurrentMap<Key, CompletableFuture<Optional<Entry>>> inFlight =
      new ConcurrentHashMap<>();

  SharedReads(
      Transactions transactions,
      EventLog log,
      Vertx vertx,
      Settings settings,
      MeterRegistry meters) {
    this.transactions = transactions;
    this.log = log;
    this.vertx = vertx;
    this.meters = meters;
    long maxBytes = settings.limits().sharedReads().asLongValue();
    maxEntryBytes = Math.min(maxBytes / 8, Integer.MAX_VALUE / 2);
    entries = WeighedCaches.of(maxBytes, (key, entry) -> (int) entry.bytes() + OVERHEAD_BYTES);
  }

  /** Which events outdate an answer. A deletion or an erasure always does. */
  public enum OutdatedBy {
    ANY_EVENT,
    /** For what the room's events keep current for every attendee. */
    EVENTS_TO_ALL_ATTENDEES
  }

  /**
   * One kind of answer, declared once as a constant.
   *
   * @param name its label in the metric
   * @param bytes what an answer takes in memory
   */
  public record Kind<T>(String name, OutdatedBy outdatedBy, ToLongFunction<T> bytes) {
    /** For records that go out as JSON. A character may take two bytes in memory. */
    public static <T> Kind<T> ofJson(String name, OutdatedBy outdatedBy) {
      return new Kind<>(name, outdatedBy, value -> 2L * Json.write(requireNonNull(value)).length());
    }
  }

  private record Key(UUID workshopId, String kind, List<?> arguments) {}

  /** Its version was read before its build began, so the value is never older than that. */
  private record Entry(Object value, long bytes, RoomVersion version, long begunNs) {
    boolean serves(RoomVersion wanted, long askedNs) {
      return begunNs - askedNs > 0 || (mayServe(wanted) && version.headSeq() >= wanted.headSeq());
    }

    boolean mayServe(RoomVersion wanted) {
      return version.hasDeletionsOf(wanted) && System.nanoTime() - begunNs < MAX_AGE.toNanos();
    }
  }

  /** No larger answer is kept. */
  public long maxEntryBytes() {
    return maxEntryBytes;
  }

  /** As {@link #build}, for an answer that one transaction reads. */
  public <T> CompletableFuture<T> read(
      RoomVersion version, Kind<T> kind, List<?> arguments, Supplier<T> reading) {
    return build(version, kind, arguments, () -> transactions.readAtOneMoment(reading));
  }

  /**
   * The answer, which nobody may change.
   *
   * @param wanted as this request has just read it, along with its seat
   * @param arguments all else that the answer depends on, which is nothing about the caller
   * @param building may run later, on another worker thread
   */
  @SuppressWarnings("unchecked") // The key names the kind, and the kind has one type.
  public <T> CompletableFuture<T> build(
      RoomVersion wanted, Kind<T> kind, List<?> arguments, Supplier<T> building) {
    Key key = new Key(wanted.workshopId(), kind.name(), arguments);

    return obtain(key, wanted, System.nanoTime(), () -> renew(key, kind, wanted, building))
        .thenApply(entry -> (T) entry.value());
  }

  private CompletableFuture<Entry> obtain(
      Key key, RoomVersion wanted, long askedNs, Supplier<Entry> renewal) {
    Entry kept = entries.getIfPresent(key);
    if (kept != null && kept.serves(wanted, askedNs)) {
      return CompletableFuture.completedFuture(kept);
    }
    CompletableFuture<Optional<Entry>> mine = new CompletableFuture<>();
    CompletableFuture<Optional<Entry>> running = inFlight.putIfAbsent(key, mine);
    if (running == null) {
      Optional<Entry> renewed = Optional.empty();
      try {
        renewed = Optional.of(renewal.get());
        return CompletableFuture.completedFuture(renewed.get());
      } finally {
        inFlight.remove(key);
        mine.complete(renewed);
      }
    }
    long leftNs = askedNs + MAX_WAIT.toNanos() - System.nanoTime();
    if (leftNs <= 0 || running.getNumberOfDependents() >= MAX_WAITING) {
      throw stillBeingBuilt();
    }
    // In the request's own context, so that what follows uses its workshop's share.
    Context request = vertx.getOrCreateContext();
    return running
        .copy()
        .completeOnTimeout(Optional.empty(), leftNs, TimeUnit.NANOSECONDS)
        .thenComposeAsync(
            built ->
                built
                    .filter(entry -> entry.serves(wanted, askedNs))
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> obtain(key, wanted, askedNs, renewal)),
            task -> request.executeBlocking(Executors.callable(task), false));
  }

  /** Says to come back, when the answer will most likely be there. */
  public static Refusal stillBeingBuilt() {
    return new Refusal(new SharedReasons.StillBeingBuilt());
  }

  private <T> Entry renew(Key key, Kind<T> kind, RoomVersion wanted, Supplier<T> building) {
    Entry old = entries.getIfPresent(key);
    if (old != null && old.mayServe(wanted)) {
      long head = old.version().headSeq();
      if (head >= wanted.headSeq()) {
        return old;
      }
      if (kind.outdatedBy() == OutdatedBy.EVENTS_TO_ALL_ATTENDEES
          && nothingToAttendees(key.workshopId(), head, wanted.headSeq())) {
        return keep(key, new Entry(old.value(), old.bytes(), wanted, old.begunNs()));
      }
    }
    entries.invalidate(key);
    meters.counter("atelier.shared.builds", "kind", kind.name()).increment();
    long begunNs = System.nanoTime();
    T value = requireNonNull(building.get());
    return keep(key, new Entry(value, kind.bytes().applyAsLong(value), wanted, begunNs));
  }

  /** A stretch that is long, or that the log does not hold from its start, counts as a change. */
  private boolean nothingToAttendees(UUID workshopId, long after, long upTo) {
    if (upTo - after > EventLog.MAX_PAGE_EVENTS) {
      return false;
    }
    EventLog.Summary since = transactions.call(() -> log.summary(workshopId, after + 1, upTo));
    return since.firstAt() != null
        && since.latest().stream().noneMatch(events -> events.roles().contains(Role.ATTENDEE));
  }

  private Entry keep(Key key, Entry entry) {
    if (entry.bytes() <= maxEntryBytes) {
      entries.put(key, entry);
    }
    return entry;
  }

  void erasing(@Observes Erasing erasing) {
    erasing.commit().workshop().rewrites++;
  }

  void merged(@Observes SeatsMerged merge) {
    merge.commit().workshop().rewrites++;
  }
}

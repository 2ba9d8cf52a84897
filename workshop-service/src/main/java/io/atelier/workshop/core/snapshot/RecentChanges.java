package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.Workshop;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which types of event each role has been sent in a stretch of a workshop's log, and when last.
 * Immutable.
 *
 * @param lineage stays the same while each stretch continues the one before. A log that has gone
 *     back, as after a restore, uses its numbers again, and so begins a new lineage.
 * @param after the stretch holds the events after this {@code seq}
 * @param last its last event
 */
record RecentChanges(UUID lineage, long after, Position last, Map<Sent, Long> latest) {
  /** Scanning more than this many events costs more than building the parts again. */
  private static final int MAX_SCANNED = 10_000;

  /** The time tells an event from another with its {@code seq}. It is null if there is no event. */
  record Position(long seq, @Nullable Instant at) {}

  record Sent(String type, Role role) {}

  /**
   * Reads the log up to the workshop's head, and back to {@code from} if that is not too far. It
   * needs a transaction that sees the database at one moment.
   */
  static RecentChanges read(
      EventLog log, Workshop workshop, @Nullable RecentChanges known, long from) {
    long head = workshop.headSeq;
    long earliest = head - MAX_SCANNED;
    long start = Math.max(earliest, from);
    if (known != null
        && known.after <= start
        && earliest <= known.last.seq()
        && known.last.seq() <= head) {
      EventLog.Summary added = log.summary(workshop.id, known.last.seq(), head);
      if (Objects.equals(added.firstAt(), known.last.at())) {
        return known.followedBy(added, head);
      }
    }
    return new RecentChanges(UUID.randomUUID(), start, new Position(start, null), Map.of())
        .followedBy(log.summary(workshop.id, start, head), head);
  }

  /** The last {@code seq} at which something that these events change may have changed. */
  long lastChange(Role role, Predicate<String> changes) {
    return latest.entrySet().stream()
        .filter(entry -> entry.getKey().role() == role && changes.test(entry.getKey().type()))
        .mapToLong(Map.Entry::getValue)
        .reduce(after, Math::max);
  }

  private RecentChanges followedBy(EventLog.Summary added, long head) {
    Map<Sent, Long> merged = new HashMap<>(latest);
    for (EventLog.Summary.Latest one : added.latest()) {
      one.roles().forEach(role -> merged.merge(new Sent(one.type(), role), one.seq(), Math::max));
    }
    return new RecentChanges(lineage, after, new Position(head, added.lastAt()), merged);
  }
}

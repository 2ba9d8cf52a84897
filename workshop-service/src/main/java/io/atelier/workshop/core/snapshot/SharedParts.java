package io.atelier.workshop.core.snapshot;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.cache.WeighedCaches;
import io.atelier.workshop.core.event.EventTypes;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.Workshop;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Keeps the encoded values of the {@link SharedSection}s. Whether one is still current is read from
 * the log in the caller's transaction, so replicas need not tell each other of changes.
 * Thread-safe.
 */
@Singleton
final class SharedParts {
  private static final long MAX_PARTS_BYTES = 48 << 20;
  private static final long MAX_CHANGES_BYTES = 8 << 20;

  /** About what an entry costs beside its text. */
  private static final int ENTRY_BYTES = 200;

  private static final String NOBODY = new UUID(0, 0).toString();

  private record Key(UUID workshopId, SharedSection<?> section, Role role) {}

  private record Version(UUID lineage, long seq) {}

  private record Entry(Version version, Part part) {}

  private final EventLog log;
  private final EventTypes types;
  private final Counter builds;

  private final Cache<UUID, RecentChanges> changes =
      WeighedCaches.of(
          MAX_CHANGES_BYTES, (id, recent) -> ENTRY_BYTES * (1 + recent.latest().size()));

  private final Cache<Key, Entry> parts =
      WeighedCaches.of(
          MAX_PARTS_BYTES, (key, entry) -> ENTRY_BYTES + 2 * entry.part().text().length());

  SharedParts(EventLog log, EventTypes types, MeterRegistry registry) {
    this.log = log;
    this.types = types;
    builds = registry.counter("atelier.snapshot.shared.builds");
  }

  /**
   * The parts as of this workshop's head. It needs a transaction that sees the database at one
   * moment, and holds only within it.
   *
   * @param from the earliest {@code seq} that {@link Current#lastChange} will be compared with
   */
  Current at(Workshop workshop, long from) {
    RecentChanges recent =
        RecentChanges.read(log, workshop, changes.getIfPresent(workshop.id), from);
    changes.put(workshop.id, recent);
    return new Current(workshop, recent);
  }

  /** One workshop's shared parts at one moment. */
  final class Current {
    private final Workshop workshop;
    private final RecentChanges recent;
    private final Map<Key, Long> lastChanges = new HashMap<>();

    private Current(Workshop workshop, RecentChanges recent) {
      this.workshop = workshop;
      this.recent = recent;
    }

    /** The value has been the same since this {@code seq}. */
    long lastChange(SharedSection<?> section, Role role) {
      return lastChanges.computeIfAbsent(
          new Key(workshop.id, section, role),
          key -> {
            // An event of an unknown type, as from a later version, may change anything.
            long byEvent =
                recent.lastChange(
                    role,
                    type -> types.groupOf(type).map(section.changedBy()::contains).orElse(true));
            // An erasure marks the log before its event is in it.
            return Math.max(byEvent, Math.min(workshop.blankedAt, workshop.headSeq));
          });
    }

    /** Threads that need the same part wait for one build of it. */
    Part part(SharedSection<?> section, Role role) {
      Version version = new Version(recent.lineage(), lastChange(section, role));
      Entry entry =
          parts
              .asMap()
              .compute(
                  new Key(workshop.id, section, role),
                  (key, kept) ->
                      kept != null && kept.version().equals(version)
                          ? kept
                          : new Entry(version, build(section, role)));
      return requireNonNull(entry).part();
    }

    private Part build(SharedSection<?> section, Role role) {
      builds.increment();
      Viewer anyone = new Viewer(NOBODY, "", role);
      return Part.shared(section, section.load(workshop, List.of(anyone)).apply(anyone));
    }
  }
}

package io.atelier.workshop.message;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A viewer's latest messages, oldest first. Earlier ones are paged from the history. */
final class MessageSections {
  /** A lean list ends with the message that brings its content to this size. */
  private static final long LEAN_BYTES = 16 << 10;

  private MessageSections() {}

  /** The room's channel. */
  @Singleton
  static final class InRoom implements SharedSection<List<MessageView>> {
    private final LatestMessages latest;
    private final long maxBytes;
    private final InRoom lean;

    @Inject
    InRoom(LatestMessages latest) {
      this(latest, Long.MAX_VALUE);
    }

    private InRoom(LatestMessages latest, long maxBytes) {
      this.latest = latest;
      this.maxBytes = maxBytes;
      lean = maxBytes == LEAN_BYTES ? this : new InRoom(latest, LEAN_BYTES);
    }

    @Override
    public String name() {
      return "messages";
    }

    @Override
    public Set<Class<? extends EventGroup>> changedBy() {
      return Set.of(MessageEvents.class);
    }

    @Override
    public boolean isPaged() {
      return true;
    }

    @Override
    public Predicate<Viewer> exceptions(Workshop workshop, List<Viewer> viewers) {
      return latest.singledOutInRoom(workshop.id, viewers);
    }

    @Override
    public Function<Viewer, List<MessageView>> load(Workshop workshop, List<Viewer> viewers) {
      return latest.inRoom(workshop.id, viewers, maxBytes);
    }

    @Override
    public InRoom lean() {
      return lean;
    }
  }

  /** All the channels that are not for everyone, together. */
  @Singleton
  static final class Private implements SnapshotSection<List<MessageView>> {
    private final LatestMessages latest;
    private final long maxBytes;
    private final Private lean;

    @Inject
    Private(LatestMessages latest) {
      this(latest, Long.MAX_VALUE);
    }

    private Private(LatestMessages latest, long maxBytes) {
      this.latest = latest;
      this.maxBytes = maxBytes;
      lean = maxBytes == LEAN_BYTES ? this : new Private(latest, LEAN_BYTES);
    }

    @Override
    public String name() {
      return "private_messages";
    }

    @Override
    public Function<Viewer, List<MessageView>> load(Workshop workshop, List<Viewer> viewers) {
      return latest.outsideRoom(workshop.id, viewers, maxBytes);
    }

    @Override
    public Private lean() {
      return lean;
    }
  }
}

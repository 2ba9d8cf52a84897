package io.atelier.realtime.hub;

import io.atelier.protocol.internal.Presence;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a room's {@link Presence}, which workshop-service keeps. Control loop only. */
final class PresenceTracker {
  /** A large room's count is sent at every second, third or fourth poll: it costs a write each. */
  private static final int ONLINE_PER_SKIPPED_POLL = 1_000;

  private static final int MAX_SKIPPED_POLLS = 3;

  private final String workshopId;
  private final WorkshopApi workshops;
  private final Consumer<PresenceSignal> onSignal;
  private @Nullable Presence known;
  private @Nullable PresenceSignal latest;
  private boolean fetching;
  private int pollsToSkip;

  PresenceTracker(String workshopId, WorkshopApi workshops, Consumer<PresenceSignal> onSignal) {
    this.workshopId = workshopId;
    this.workshops = workshops;
    this.onSignal = onSignal;
  }

  @Nullable PresenceSignal latest() {
    return latest;
  }

  void start() {
    if (known == null) {
      fetch();
    }
  }

  /** Called with every polled head, which is also what repeats a fetch that failed. */
  void observeVersion(long version) {
    if (pollsToSkip > 0) {
      pollsToSkip--;
    } else if (known == null || known.version() != version) {
      fetch();
    }
  }

  private void fetch() {
    if (fetching) {
      return;
    }
    fetching = true;
    workshops
        .presence(workshopId)
        .onComplete(
            fetched -> {
              fetching = false;
              if (fetched.succeeded()) {
                latest = PresenceSignal.between(workshopId, known, fetched.result());
                known = fetched.result();
                pollsToSkip = Math.min(MAX_SKIPPED_POLLS, known.count() / ONLINE_PER_SKIPPED_POLL);
                onSignal.accept(latest);
              }
            });
  }
}

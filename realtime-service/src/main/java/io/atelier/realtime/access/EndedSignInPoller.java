package io.atelier.realtime.access;

import io.atelier.protocol.CloseCode;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.socket.Sessions;
import io.atelier.realtime.upstream.WorkshopClient;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;

/** Closes the sockets of sign-ins that have ended. Control loop only. */
@Singleton
final class EndedSignInPoller {
  private static final Duration PERIOD = Duration.ofSeconds(1);

  /** Covers a sign-in that ended while its handshake was still under way. */
  private static final long OVERLAP_MS = 15_000;

  private final ControlLoop control;
  private final Sessions sessions;
  private final WorkshopClient workshops;

  /** Each poll reaches back to here, so that an outage hides no sign-out. */
  private long checkedUpToMs;

  private boolean polling;

  EndedSignInPoller(ControlLoop control, Sessions sessions, WorkshopClient workshops) {
    this.control = control;
    this.sessions = sessions;
    this.workshops = workshops;
    checkedUpToMs = control.nowMs();
  }

  void start(@Observes StartupEvent event) {
    control.every(PERIOD, this::poll);
  }

  private void poll() {
    if (polling) {
      return;
    }
    long nowMs = control.nowMs();
    if (sessions.count() == 0) {
      checkedUpToMs = nowMs;
      return;
    }
    polling = true;
    workshops
        .endedSignIns(nowMs - checkedUpToMs + OVERLAP_MS)
        .onComplete(
            ended -> {
              polling = false;
              if (ended.succeeded()) {
                checkedUpToMs = nowMs;
                close(Set.copyOf(ended.result().signInIds()));
              }
            });
  }

  private void close(Set<String> signInIds) {
    if (!signInIds.isEmpty()) {
      sessions.stream()
          .filter(session -> signInIds.contains(session.identity().signInId()))
          .forEach(session -> session.close(CloseCode.SIGN_IN_ENDED));
    }
  }
}

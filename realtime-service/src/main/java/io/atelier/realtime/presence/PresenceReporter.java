package io.atelier.realtime.presence;

import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.NodeReport.Visit;
import io.atelier.realtime.room.HeadPoller;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.atelier.realtime.socket.Sessions;
import io.atelier.realtime.upstream.WorkshopClient;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Notes each admitted socket, and reports the changes in batches. Its state is the control loop's.
 */
@Singleton
@Priority(0)
public final class PresenceReporter implements HandshakeStep {
  private static final Duration TICK = Duration.ofMillis(250);
  private static final long CHANGES_PERIOD_MS = 1_000;
  private static final long HEARTBEAT_PERIOD_MS = NodeReport.LEASE.toMillis() / 5;

  private final ControlLoop control;
  private final WorkshopClient workshops;
  private final Sessions sessions;
  private final HeadPoller heads;
  private final LocalPresence presence = new LocalPresence();
  private Future<Void> latest = Future.succeededFuture();
  private long changesDueMs;
  private long heartbeatDueMs;
  private int reportedConnections;
  private boolean stopping;

  PresenceReporter(
      ControlLoop control, WorkshopClient workshops, Sessions sessions, HeadPoller heads) {
    this.control = control;
    this.workshops = workshops;
    this.sessions = sessions;
    this.heads = heads;
    changesDueMs = control.nowMs();
    heartbeatDueMs = changesDueMs;
  }

  void start(@Observes StartupEvent event) {
    control.every(TICK, this::tick);
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    Visit visit = new Visit(handshake.workshopId(), handshake.identity().userId());
    control.execute(() -> presence.socketOpened(visit));
    handshake.onRelease(() -> control.execute(() -> presence.socketClosed(visit, control.nowMs())));
    return Future.succeededFuture();
  }

  /** Sends the node's last report, which may overtake one in flight. Safe on any thread. */
  public Future<Void> sendFinalReport() {
    return control.call(
        () -> {
          stopping = true;
          presence.reportLost();
          return send(presence.report(0, true));
        });
  }

  private void tick() {
    long nowMs = control.nowMs();
    presence.endLingering(nowMs);
    int connections = sessions.count();
    boolean hasChanges = presence.hasChanges() || connections != reportedConnections;
    if (stopping || !latest.isComplete() || nowMs < (hasChanges ? changesDueMs : heartbeatDueMs)) {
      return;
    }
    if (hasChanges) {
      changesDueMs = nowMs + CHANGES_PERIOD_MS;
    }
    heartbeatDueMs = nowMs + HEARTBEAT_PERIOD_MS;
    reportedConnections = connections;
    latest = send(presence.report(connections, false));
  }

  private Future<Void> send(NodeReport report) {
    return workshops
        .report(report)
        .andThen(
            response -> {
              if (response.failed() || !response.result().accepted()) {
                presence.reportLost();
              } else if (!report.arrived().isEmpty() || !report.departed().isEmpty()) {
                // The rooms here need not wait for the next poll to see their own joins and leaves.
                heads.poll();
              }
            })
        .mapEmpty();
  }
}

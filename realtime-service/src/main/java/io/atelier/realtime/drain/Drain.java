package io.atelier.realtime.drain;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.realtime.limit.SocketsPerNode;
import io.atelier.realtime.presence.PresenceReporter;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.atelier.realtime.socket.Session;
import io.atelier.realtime.socket.Sessions;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.Future;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/**
 * Empties the node before it exits. Quarkus's own shutdown would go on accepting upgrades, and then
 * close every socket at once with 1000, so this holds the shutdown up until the work is done.
 */
@Singleton
@Priority(HandshakeStep.AUTHENTICATION + 100)
public final class Drain implements HandshakeStep {
  private static final Logger LOG = Logger.getLogger(Drain.class);

  /** Time for the last socket's commands to be answered, and its close frame too. */
  private static final Duration LAST_SOCKETS_TIMEOUT = Duration.ofSeconds(8);

  private static final Duration RECHECK_PERIOD = Duration.ofMillis(50);
  private static final Duration LAST_REPORT_TIMEOUT = Duration.ofSeconds(2);

  private final Sessions sessions;
  private final SocketsPerNode permits;
  private final PresenceReporter reports;
  private final Settings settings;
  private volatile boolean draining;

  Drain(Sessions sessions, SocketsPerNode permits, PresenceReporter reports, Settings settings) {
    this.sessions = sessions;
    this.permits = permits;
    this.reports = reports;
    this.settings = settings;
  }

  boolean isDraining() {
    return draining;
  }

  void refuseIfDraining() {
    if (draining) {
      throw new Refusal(new Reasons.ServerRestarting());
    }
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    refuseIfDraining();
    return Future.succeededFuture();
  }

  /** Runs on the thread that shuts the application down. */
  void drain(@Observes ShutdownDelayInitiatedEvent event) {
    draining = true;
    sleepUntil(System.nanoTime() + settings.shutdownDelay().toNanos());
    retireOneByOne(sessions.stream().toList());
    long deadlineNs = System.nanoTime() + LAST_SOCKETS_TIMEOUT.toNanos();
    while (permits.inUse() > 0 && System.nanoTime() - deadlineNs < 0) {
      // A handshake that was under way may have become a socket since.
      sessions.stream().forEach(Session::retire);
      sleepUntil(System.nanoTime() + RECHECK_PERIOD.toNanos());
    }
    sendLastReport();
  }

  private void retireOneByOne(List<Session> open) {
    if (open.isEmpty()) {
      return;
    }
    long spacingNs = settings.drainWindow().toNanos() / open.size();
    LOG.infof("Closing %d sockets over %d ms", open.size(), settings.drainWindow().toMillis());
    long beganNs = System.nanoTime();
    for (int i = 0; i < open.size() && sessions.count() > 0; i++) {
      sleepUntil(beganNs + i * spacingNs);
      open.get(i).retire();
    }
  }

  private void sendLastReport() {
    try {
      reports
          .sendFinalReport()
          .toCompletionStage()
          .toCompletableFuture()
          .get(LAST_REPORT_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.warn("The last report was not taken, so this node's people will leave with its lease");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void sleepUntil(long dueNs) {
    while (dueNs - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(dueNs - System.nanoTime());
    }
  }
}

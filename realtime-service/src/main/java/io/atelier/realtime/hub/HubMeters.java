package io.atelier.realtime.hub;

import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** The hubs' metrics. Thread-safe. */
public final class HubMeters {
  final Counter gapsRepaired;
  final Counter resets;
  final Counter resumes;
  final Counter snapshots;

  final Counter signalsDropped;
  final Counter deliveries;
  final Backlog commandBacklog;
  final Backlog admissionBacklog;
  final Timer commitToSocket;
  final DistributionSummary batchSize;

  public HubMeters(MeterRegistry registry) {
    gapsRepaired = registry.counter("atelier.gaps.repaired");
    resets = registry.counter("atelier.hub.resets");
    resumes = registry.counter("atelier.admissions", "start", "resume");
    snapshots = registry.counter("atelier.admissions", "start", "snapshot");

    signalsDropped = registry.counter("atelier.signals.dropped");
    deliveries = registry.counter("atelier.deliveries");
    commandBacklog = new Backlog("command_backlog", registry);
    admissionBacklog = new Backlog("admission_backlog", registry);
    commitToSocket = latency("atelier.commit.to.socket", registry);
    batchSize =
        DistributionSummary.builder("atelier.forwarded.batch.size")
            .serviceLevelObjectives(1, 4, 16, 64, CommandBatch.MAX_COMMANDS)
            .register(registry);
  }

  /** A queue of one room's that refuses work once it is too far behind. */
  static final class Backlog {
    private final String limit;
    private final Counter refusals;
    private final SummaryLog log = new SummaryLog();

    Backlog(String limit, MeterRegistry registry) {
      this.limit = limit;
      refusals = registry.counter("atelier.socket.limit.refusals", "limit", limit);
    }

    void countRefusal() {
      refusals.increment();
      log.refusedAt(limit);
    }
  }

  /** A timer with the few buckets that suit what a person waits for. */
  public static Timer latency(String name, MeterRegistry registry) {
    return Timer.builder(name)
        .serviceLevelObjectives(
            LongStream.of(5, 10, 25, 50, 100, 250, 500, 1000, 2000, 5000)
                .mapToObj(Duration::ofMillis)
                .toArray(Duration[]::new))
        .register(registry);
  }
}

package io.atelier.workshop.core.job;

import io.atelier.workshop.core.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** This replica's runners: one for each {@link JobHandler} bean. */
@Singleton
final class JobRunners {
  private final List<JobRunner> runners;
  private final Duration drainTime;

  JobRunners(
      @All List<JobHandler<?>> handlers,
      JobLeases leases,
      Settings settings,
      MeterRegistry meters) {
    if (handlers.stream().map(it -> it.kind().name()).distinct().count() < handlers.size()) {
      throw new IllegalStateException("Two job handlers have the same kind");
    }
    JobPolicy policy = JobPolicy.of(settings.jobs());
    runners = handlers.stream().map(it -> new JobRunner(it, leases, policy, meters)).toList();
    drainTime = settings.jobs().drain();
  }

  void start(@Observes StartupEvent event) {
    runners.forEach(JobRunner::start);
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) JobsAdded event) {
    runners.forEach(JobRunner::wake);
  }

  void stop(@Observes ShutdownEvent event) {
    Instant deadline = Instant.now().plus(drainTime);
    runners.forEach(JobRunner::stopTaking);
    runners.forEach(runner -> runner.drain(deadline));
  }
}

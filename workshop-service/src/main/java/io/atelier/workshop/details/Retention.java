package io.atelier.workshop.details;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.job.Job;
import io.atelier.workshop.core.job.JobHandler;
import io.atelier.workshop.core.job.JobKind;
import io.atelier.workshop.core.job.Jobs;
import io.atelier.workshop.core.room.Workshops;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;

/**
 * Deletes the workshops that have been over for longer than the operator keeps them. Each deletion
 * is a job, so a workshop that cannot be deleted holds up no other, and the admin hears of it.
 */
@Singleton
final class Retention implements JobHandler<Retention.Expired> {
  private static final JobKind<Expired> KIND = new JobKind<>("workshop_retention", Expired.class);
  private static final int MAX_A_SWEEP = 2_000;

  private final Transactions transactions;
  private final Workshops workshops;
  private final Jobs jobs;
  private final Optional<Integer> days;

  Retention(Transactions transactions, Workshops workshops, Jobs jobs, Settings settings) {
    this.transactions = transactions;
    this.workshops = workshops;
    this.jobs = jobs;
    days = settings.retentionDays();
  }

  record Expired(UUID workshopId) {}

  @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    try {
      days.ifPresent(kept -> transactions.run(() -> addJobs(kept)));
    } catch (Refusal databaseAway) {
      // The probe has logged the outage.
    }
  }

  private void addJobs(int daysKept) {
    for (UUID id : workshops.overFor(daysKept, MAX_A_SWEEP)) {
      // Every sweep of every replica arrives at this id, so a workshop has one such job.
      UUID jobId = UUID.nameUUIDFromBytes((KIND.name() + id).getBytes(StandardCharsets.UTF_8));
      jobs.add(KIND, id, Job.of(new Expired(id)).withId(jobId));
    }
  }

  @Override
  public JobKind<Expired> kind() {
    return KIND;
  }

  /** Asks again, since the workshop may have been used, or the setting changed, since the sweep. */
  @Override
  public void run(UUID jobId, Expired expired) {
    days.ifPresent(kept -> transactions.run(() -> deleteIfExpired(expired.workshopId(), kept)));
  }

  private void deleteIfExpired(UUID id, int daysKept) {
    workshops.lockIfOverFor(id, daysKept).ifPresent(workshops::erase);
  }
}

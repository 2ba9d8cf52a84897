package io.atelier.workshop.core.alarm;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.Shares;
import io.atelier.workshop.core.Backoff;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Rings alarms: this replica's own on time, and any others' within a second. Several replicas may
 * try the same one; the one that deletes its row has it. One that fails or refuses is rolled back
 * and tried again later, for as long as its workshop exists.
 */
@Singleton
final class AlarmClock {
  private static final Logger LOG = Logger.getLogger(AlarmClock.class);
  private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(5));
  private static final Duration LOOK_AHEAD = Duration.ofMillis(1_200);
  private static final int MAX_TIMERS = 10_000;
  private static final String IF_DUE =
      " where workshop_id = ? and kind = ? and key = ? and due_at <= ?";

  private final Map<String, AlarmHandler> handlers;
  private final GroupCommit groupCommit;
  private final Transactions transactions;
  private final Sql sql;
  private final MeterRegistry meters;
  private final Clock clock;
  private final Set<Alarm> timed = ConcurrentHashMap.newKeySet();
  private final Shares timersByWorkshop = new Shares(MAX_TIMERS);
  private final ScheduledExecutorService timers =
      new ScheduledThreadPoolExecutor(
          1, task -> new Thread(task, "alarms"), new ThreadPoolExecutor.DiscardPolicy());

  AlarmClock(
      @All List<AlarmHandler> handlers,
      GroupCommit groupCommit,
      Transactions transactions,
      Sql sql,
      MeterRegistry meters,
      Clock clock) {
    this.handlers =
        handlers.stream().collect(Collectors.toUnmodifiableMap(AlarmHandler::kind, it -> it));
    this.groupCommit = groupCommit;
    this.transactions = transactions;
    this.sql = sql;
    this.meters = meters;
    this.clock = clock;
    // A counter that first appears with a count shows no increase.
    this.handlers.keySet().forEach(this::failures);
  }

  /** What gets no timer here stays in the table, for a later look. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure leaves the alarm in the table too.
  void time(@Observes Alarm alarm) {
    Duration wait = Duration.between(clock.instant(), alarm.dueAt());
    if (wait.compareTo(LOOK_AHEAD) > 0 || !timersByWorkshop.tryAcquire(alarm.workshopId(), 1)) {
      return;
    }
    if (timed.add(alarm)) {
      timers.schedule(() -> submit(alarm), wait.toMillis() + 2, TimeUnit.MILLISECONDS);
    } else {
      timersByWorkshop.release(alarm.workshopId(), 1);
    }
  }

  private void forget(Alarm alarm) {
    if (timed.remove(alarm)) {
      timersByWorkshop.release(alarm.workshopId(), 1);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Its end is handled in place.
  private void submit(Alarm alarm) {
    AtomicReference<@Nullable Instant> began = new AtomicReference<>();
    groupCommit
        .submit(
            alarm.workshopId(),
            commit -> {
              began.set(commit.now());
              return ring(commit, alarm);
            })
        .whenComplete(
            (rang, failure) -> {
              Instant triedAt = began.get();
              // One that never got its turn is not at fault.
              if (failure == null || triedAt == null) {
                forget(alarm);
              } else {
                failures(alarm.kind()).increment();
                backOff(alarm, triedAt, GroupCommit.refusalOf(failure).code());
              }
            });
  }

  /** Until the failure is stored the alarm stays in {@link #timed}, and so does not ring here. */
  @SuppressWarnings("FutureReturnValueIgnored") // Its end is handled in place.
  private void backOff(Alarm alarm, Instant triedAt, ErrorCode code) {
    groupCommit
        .submit(alarm.workshopId(), commit -> postpone(commit, alarm, triedAt))
        .whenComplete(
            (postponed, failure) -> {
              if (failure != null && GroupCommit.refusalOf(failure).code().retryable()) {
                timers.schedule(() -> backOff(alarm, triedAt, code), 1, TimeUnit.SECONDS);
                return;
              }
              forget(alarm);
              if (failure == null) {
                postponed.ifPresent(
                    it ->
                        LOG.warnf(
                            "The %s alarm of workshop %s failed with %s (failure %d), and is due again in %d ms",
                            alarm.kind(),
                            alarm.workshopId(),
                            code.wireName(),
                            it.failures(),
                            it.delay().toMillis()));
              }
            });
  }

  private record Postponed(int failures, Duration delay) {}

  /** Does nothing if it has rung or moved since, as when another replica failed at it too. */
  private Optional<Postponed> postpone(Commit commit, Alarm alarm, Instant triedAt) {
    Optional<Postponed> postponed =
        sql.first(
                "select failures + 1 from alarms" + IF_DUE,
                row -> row.getInt(1),
                alarm.workshopId(),
                alarm.kind(),
                alarm.key(),
                triedAt)
            .map(failures -> new Postponed(failures, BACKOFF.after(failures)));
    postponed.ifPresent(
        it ->
            sql.update(
                "update alarms set failures = ?, due_at = ?" + IF_DUE,
                it.failures(),
                commit.now().plus(it.delay()),
                alarm.workshopId(),
                alarm.kind(),
                alarm.key(),
                triedAt));
    return postponed;
  }

  private Counter failures(String kind) {
    return meters.counter("atelier.alarm.failures", "kind", kind);
  }

  /** Kinds that this version does not know are left to the replicas that do. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void lookAhead() {
    try {
      transactions
          .call(
              () ->
                  sql.list(
                      """
                      select workshop_id, kind, key, due_at from alarms where due_at <= ? and kind = any(?)
                      order by row_number() over (partition by workshop_id order by due_at), due_at limit ?
                      """,
                      row ->
                          new Alarm(
                              Sql.uuid(row, "workshop_id"),
                              row.getString("kind"),
                              row.getString("key"),
                              Sql.instant(row, "due_at")),
                      clock.instant().plus(LOOK_AHEAD),
                      handlers.keySet().toArray(String[]::new),
                      MAX_TIMERS))
          .forEach(this::time);
    } catch (Refusal databaseAway) {
      // The probe has logged the outage.
    }
  }

  boolean ring(Commit commit, Alarm alarm) {
    int due =
        sql.update(
            "delete from alarms" + IF_DUE,
            alarm.workshopId(),
            alarm.kind(),
            alarm.key(),
            commit.now());
    if (due > 0) {
      Alarms.forget(commit, alarm.kind(), alarm.key());
      requireNonNull(handlers.get(alarm.kind())).ring(commit, alarm.key());
    }
    return due > 0;
  }

  @PreDestroy
  void stop() {
    timers.shutdownNow();
  }
}

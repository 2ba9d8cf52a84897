package io.atelier.workshop.core.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.LateRefusals;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.TestEvents;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AlarmTest {
  @Inject Alarms alarms;
  @Inject AlarmClock clock;
  @Inject GroupCommit groupCommit;
  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject Faulty faulty;
  @Inject MeterRegistry meters;

  private Room room;

  @BeforeEach
  void open() {
    room = Room.empty();
  }

  @Singleton
  static final class Bell implements AlarmHandler {
    @Override
    public String kind() {
      return "bell";
    }

    @Override
    public void ring(Commit commit, String key) {
      commit.emit(Audience.EVERYONE, new TestEvents.Rang(key));
    }
  }

  /** Changes the workshop, and then fails as its key says until the test mends it. */
  @Singleton
  static final class Faulty implements AlarmHandler {
    volatile boolean mended;

    @Override
    public String kind() {
      return "faulty";
    }

    @Override
    public void ring(Commit commit, String key) {
      if (mended) {
        commit.workshop().description = "Rang " + key;
      } else if (key.equals("refusing")) {
        throw Refusal.invalid("key", "is refused");
      } else if (key.equals("timing out")) {
        throw new IllegalStateException(new SQLException("Statement timeout", "57014"));
      } else {
        throw new IllegalStateException("A fault");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"throwing,internal_error", "refusing,invalid_input", "timing out,unavailable"})
  void aFailingAlarmIsKeptLoggedAndBacksOffWhileOthersRing(String key, String code) {
    faulty.mended = false;
    double counted = meters.counter("atelier.alarm.failures", "kind", "faulty").count();
    List<String> logged = new CopyOnWriteArrayList<>();
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            logged.add(line.getMessage().formatted(line.getParameters()));
          }
        };
    Logger log = Logger.getLogger(AlarmClock.class.getName());
    log.addHandler(handler);
    try {
      change(
          commit -> {
            // As after eight failures: the ninth is followed by two to five minutes.
            sql.update(
                "insert into alarms values (?::uuid, 'faulty', ?, ?, 8)",
                room.id,
                key,
                commit.now());
            alarms.at(commit, "faulty", key, commit.now());
            alarms.at(commit, "bell", "beside it", commit.now());
          });
      room.settle();
      await().until(() -> logged.stream().anyMatch(line -> line.contains("faulty alarm")));
    } finally {
      log.removeHandler(handler);
    }
    change(commit -> alarms.soon(commit, "faulty", key));

    // After a timeout, all that shared the transaction are tried again, each at a time of its own.
    await().until(() -> rings().size() == 1);
    assertThat(logged)
        .filteredOn(line -> line.contains("faulty alarm"))
        .singleElement()
        .asString()
        .contains(room.id, code, "failure 9");
    assertThat(
            Database.column(
                "select failures from alarms where workshop_id = ?::uuid and due_at - now() between '100 s' and '256 s'",
                room.id))
        .containsExactly("9");
    assertThat(meters.counter("atelier.alarm.failures", "kind", "faulty").count())
        .isEqualTo(counted + 1);
    assertThat(LateRefusals.takeCount()).isEqualTo(key.equals("refusing") ? 1 : 0);

    faulty.mended = true;
    Database.update("update alarms set due_at = now() where workshop_id = ?::uuid", room.id);
    room.settle();
    assertThat(Room.INSTRUCTOR.get(room.path("")).ok().path("description").asText())
        .isEqualTo("Rang " + key);
  }

  @Test
  void manyRequestsRingAtMostFourTimesASecond() {
    while (rings().size() < 3) {
      change(commit -> alarms.soon(commit, "bell", "a"));
    }

    List<Instant> times = Room.column(rings(), "/timestamp").stream().map(Instant::parse).toList();
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i)).isAfterOrEqualTo(times.get(i - 1).plusMillis(250));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,250", "1250,250", "3000,600", "5000,1000", "50000,1000"})
  void aLargerRoomSumsForLongerUpToASecond(int attendees, long waitMs) {
    Database.update(
        "update workshops set max_participants = 50000, attendee_count = ? where id = ?::uuid",
        attendees,
        room.id);
    List<Duration> waits = new ArrayList<>();

    change(
        commit -> {
          alarms.soon(commit, "bell", "a");
          waits.addAll(
              sql.list(
                  "select due_at from alarms where workshop_id = ?::uuid and kind = 'bell'",
                  row -> Duration.between(commit.now(), row.getTimestamp(1).toInstant()),
                  room.id));
        });

    assertThat(waits).containsExactly(Duration.ofMillis(waitMs));
  }

  @Test
  void anAlarmOfADeadReplicaRingsOnce() {
    transactions.run(
        () -> sql.update("insert into alarms values (?::uuid, 'bell', 'left', now())", room.id));

    room.settle();

    assertThat(Room.column(rings(), "/payload/key")).containsExactly("left");
  }

  @Test
  void anAlarmThatIsMovedOrCancelledDoesNotRingAtItsOldTime() {
    change(
        commit -> {
          Stream.of("moved", "cancelled")
              .forEach(key -> alarms.at(commit, "bell", key, commit.now()));
          alarms.at(commit, "bell", "moved", commit.now().plusSeconds(3_600));
          alarms.cancel(commit, "bell", "cancelled");
          alarms.soon(commit, "bell", "kept");
        });

    room.settle();

    assertThat(Room.column(rings(), "/payload/key")).containsExactly("kept");
  }

  @Test
  void aRequestJustAfterARingInTheSameCommitGetsARingOfItsOwn() {
    change(
        commit -> {
          sql.update("insert into alarms values (?::uuid, 'bell', 'a', ?)", room.id, commit.now());
          alarms.soon(commit, "bell", "a");
          clock.ring(commit, new Alarm(commit.workshop().id, "bell", "a", commit.now()));
          alarms.soon(commit, "bell", "a");
        });

    room.settle();

    assertThat(rings()).hasSize(2);
  }

  private List<JsonNode> rings() {
    return room.events(Room.INSTRUCTOR, 0);
  }

  private void change(Consumer<Commit> change) {
    groupCommit
        .submit(
            UUID.fromString(room.id),
            commit -> {
              change.accept(commit);
              return true;
            })
        .join();
  }
}

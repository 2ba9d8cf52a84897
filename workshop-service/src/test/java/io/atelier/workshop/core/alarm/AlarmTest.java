package io.atelier.workshop.core.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.TestEvents;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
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

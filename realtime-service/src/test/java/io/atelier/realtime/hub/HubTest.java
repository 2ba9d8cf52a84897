package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.CloseCode;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Heads.Head;
import io.atelier.realtime.fixture.FakeRoom;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HubTest {
  private final Simulation simulation = new Simulation();
  private final FakeRoom room = simulation.room;

  @Test
  void eventsThatWaitTogetherGoOutInOneSharedWrite() {
    List<FakeSocket> clients = Stream.generate(this::attendee).limit(30).toList();
    appendUnpublished(20);

    simulation.publish(room.events(0, 20), 0);
    simulation.run(1);

    assertThat(clients).allMatch(client -> client.writes.size() == 1);
    assertThat(clients).allMatch(client -> client.sequencedFrames().size() == 20);
    // Arrays are equal only to themselves, so this counts one for each loop.
    assertThat(clients.stream().map(client -> client.writes.get(0)).distinct().count())
        .isEqualTo(3);
  }

  @Test
  void aGapThatTheStreamFillsSoonIsNotFetched() {
    FakeSocket client = attendee();

    simulation.publish(room.append(Audience.EVERYONE, "late"), 50);
    simulation.publish(room.append(Audience.EVERYONE, "early"), 0);
    simulation.run(1_000);

    assertThat(client.sequencedFrames()).containsExactly("message 1", "message 2");
    assertThat(simulation.calls).doesNotContain("events");
  }

  @Test
  void aJoinStormSharesItsAdmissionsAndItsReplay() {
    appendUnpublished(100);

    List<FakeSocket> clients =
        Stream.generate(() -> simulation.connect(room.addParticipant(Role.ATTENDEE), 0L))
            .limit(400)
            .toList();
    simulation.run(1_000);

    assertThat(clients).allMatch(client -> client.sequencedFrames().size() == 101);
    assertThat(simulation.calls)
        .containsExactlyInAnyOrder("admissions", "admissions", "presence", "events");
  }

  @Test
  void aCongestedSocketHoldsUpItsOwnReplayOnly() {
    appendUnpublished(3);
    FakeSocket stalled = simulation.connect(room.addParticipant(Role.ATTENDEE), 0L);
    stalled.setCongested(true);
    FakeSocket healthy = simulation.connect(room.addParticipant(Role.ATTENDEE), 0L);

    simulation.run(1_000);

    assertThat(stalled.sequencedFrames()).containsExactly("resumed 0");
    assertThat(healthy.sequencedFrames()).hasSize(4);
  }

  @Test
  void aHeadThatWentBackwardsBringsSnapshotsAndTheNewEventsOnly() {
    FakeSocket client = attendee();
    appendUnpublished(3);
    simulation.publish(room.events(0, 3), 0);
    simulation.run(100);
    client.forget();

    room.restoreBackupOf(1);
    poll();
    simulation.publish(room.append(Audience.EVERYONE, "anew"), 0);
    simulation.run(100);
    FakeSocket resumer = simulation.connect(room.addParticipant(Role.ATTENDEE), 1L);
    simulation.run(200);

    assertThat(client.sequencedFrames()).containsExactly("snapshot 1", "message 2");
    assertThat(resumer.sequencedFrames()).containsExactly("resumed 1", "message 2");
    assertThat(resumer.frames().toString()).contains("anew");
  }

  @Test
  void aHeadThatIsMerelyStaleResetsNothing() {
    FakeSocket client = attendee();
    Consumer<Head> expecting = simulation.hub.expectHead();
    Head stale = room.head();
    simulation.publish(room.append(Audience.EVERYONE, "meanwhile"), 0);
    simulation.run(100);

    expecting.accept(stale);
    simulation.run(1_000);

    assertThat(client.sequencedFrames()).containsExactly("message 1");
  }

  @Test
  void aGapThatTheLogNoLongerHasBringsSnapshots() {
    FakeSocket client = attendee();
    appendUnpublished(5);
    room.trimThrough(3);

    poll();

    assertThat(client.sequencedFrames()).containsExactly("snapshot 5");
  }

  @Test
  void aReplayThatTheLogOutrunsEndsInASnapshot() {
    appendUnpublished(5);
    FakeSocket client = simulation.connect(room.addParticipant(Role.ATTENDEE), 0L);
    client.setCongested(true);
    simulation.run(200);

    room.trimThrough(3);
    client.setCongested(false);
    simulation.run(200);

    assertThat(client.sequencedFrames()).containsExactly("resumed 0", "snapshot 5");
  }

  @Test
  void someoneRemovedGetsNothingLaterEvenWhileThatCannotBeConfirmed() {
    FakeSocket removed = attendee();
    simulation.failureRate = 1;

    room.changeRole(removed.userId, null);
    appendUnpublished(1);
    simulation.publish(room.events(0, 2), 0);
    simulation.run(3_000);
    assertThat(removed.closedWith).isNull();
    simulation.failureRate = 0;
    simulation.run(1_000);

    assertThat(removed.sequencedFrames()).containsExactly("message 1");
    assertThat(removed.closedWith).isEqualTo(CloseCode.REMOVED);
  }

  @Test
  void aShardThatCannotKeepUpShedsItsSocketsInsteadOfQueueing() {
    FakeSocket client = attendee();
    String large = "x".repeat(1 << 20);

    for (long bytes = 0; bytes <= SocketShard.MAX_WAITING_BYTES; bytes += large.length()) {
      simulation.hub.offer(room.append(Audience.EVERYONE, large));
    }
    simulation.run(100);

    assertThat(client.closedWith).isEqualTo(CloseCode.OVERLOADED);
  }

  @Test
  void aHubWithSubscribersIsNotIdleHoweverLongTheProcessWasPaused() {
    attendee();
    simulation.hub.tick();

    simulation.run(60_000);

    assertThat(simulation.hub.isIdle()).isFalse();
  }

  private FakeSocket attendee() {
    return simulation.join(room.addParticipant(Role.ATTENDEE));
  }

  private void appendUnpublished(int count) {
    for (int i = 0; i < count; i++) {
      room.append(Audience.EVERYONE, "text");
    }
  }

  private void poll() {
    simulation.pollHead();
    simulation.run(1_000);
  }
}

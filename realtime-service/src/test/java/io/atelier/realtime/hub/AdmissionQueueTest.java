package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.CloseCode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.realtime.fixture.FakeRoom;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdmissionQueueTest {
  private final Simulation simulation = new Simulation();
  private final FakeRoom room = simulation.room;

  private List<FakeSocket> connect(int count) {
    return Stream.generate(() -> simulation.connect(room.addParticipant(Role.ATTENDEE), null))
        .limit(count)
        .toList();
  }

  private void runWithTicks(int durationMs) {
    for (int ms = 0; ms < durationMs; ms += 250) {
      simulation.run(250);
      simulation.hub.tick();
    }
  }

  @Test
  void aSharedPartIsSentToTheNodeOnceAndReachesEverySocket() {
    room.padSnapshots(100_000);
    simulation.join(room.addParticipant(Role.ATTENDEE));
    FakeSocket second = connect(1).get(0);
    simulation.run(200);

    assertThat(simulation.admissionRequests)
        .map(Admissions.Request::known)
        .containsExactly(Set.of(), Set.of("padding 100000"));
    assertThat(second.frames().get(0).at("/payload/padding").asText()).hasSize(100_000);
  }

  @Test
  void aPartThatIsTooLargeToKeepIsAskedForAgain() {
    room.padSnapshots(2 << 20);
    simulation.join(room.addParticipant(Role.ATTENDEE));
    simulation.hub.tick();
    simulation.join(room.addParticipant(Role.ATTENDEE));

    assertThat(simulation.admissionRequests)
        .map(Admissions.Request::known)
        .containsExactly(Set.of(), Set.of());
  }

  @Test
  void thoseWhoDidNotFitAnAnswerComeFirstInTheNextAndTheBatchesShrink() {
    room.limitAnswersTo(10);
    List<FakeSocket> sockets = connect(60);
    simulation.run(2_000);

    assertThat(sockets)
        .allSatisfy(
            socket ->
                assertThat(socket.frames().get(0).at("/payload/me/user_id").asText())
                    .isEqualTo(socket.userId));
    Admissions.Request third = simulation.admissionRequests.get(2);
    assertThat(third.applicants()).hasSize(12);
    assertThat(third.applicants().get(0).identity().userId()).isEqualTo(sockets.get(11).userId);
  }

  @Test
  void aRoomThatIsBehindRefusesNewSocketsWithinASecondAndSaysWhenToComeBack() {
    room.limitAnswersTo(2);
    List<FakeSocket> sockets = connect(400);
    runWithTicks(1_000);

    List<FakeSocket> refused = sockets.stream().filter(socket -> socket.refusal != null).toList();
    assertThat(refused)
        .hasSizeGreaterThan(250)
        .allSatisfy(socket -> assertThat(socket.refusal.code()).isEqualTo(ErrorCode.OVERLOADED));
    assertThat(refused.stream().map(socket -> socket.refusal.retryAfterMs()).distinct())
        .hasSizeGreaterThan(200);
    // Two a batch, and a batch takes the simulation 10 ms or more.
    assertThat(
            refused.stream().mapToLong(socket -> socket.refusal.retryAfterMs()).max().orElseThrow())
        .isBetween(1_000 + 5L * refused.size(), 30_000L);
    runWithTicks(1_000);
    assertThat(sockets).allMatch(socket -> socket.isOpen() == (socket.refusal == null));
  }

  @Test
  void openSocketsKeepTheirPlaceHoweverFarBehindTheRoomIs() {
    List<FakeSocket> sockets = connect(200);
    simulation.run(500);
    room.limitAnswersTo(2);
    for (FakeSocket socket : sockets) {
      socket.forget();
      simulation.publish(room.changeRole(socket.userId, Role.MODERATOR), 0);
    }
    runWithTicks(6_000);

    assertThat(sockets)
        .allSatisfy(
            socket -> assertThat(socket.sequencedFrames()).last().isEqualTo("snapshot 200"));
  }

  @Test
  void aFailedBatchDoesNotRefuseThoseWhoHaveJustArrivedBehindIt() {
    simulation.failureRate = 1;
    FakeSocket first = connect(1).get(0);
    FakeSocket second = connect(1).get(0);
    while (first.refusal == null) {
      simulation.step(1_000);
    }
    simulation.failureRate = 0;
    simulation.run(200);

    assertThat(second.isOpen()).isTrue();
  }

  @Test
  void readersThatDoNotTakeTheirSnapshotsHoldOnlyTheirRoomsShareAndNotForLong() {
    room.padSnapshots(300_000);
    List<FakeSocket> stalled = connect(3);
    stalled.forEach(socket -> socket.takesSnapshots = false);
    List<FakeSocket> others = connect(5);
    runWithTicks(4_000);

    assertThat(stalled).allMatch(socket -> socket.isOpen() && socket.closedWith == null);
    assertThat(others).noneMatch(FakeSocket::isOpen);
    assertThat(simulation.snapshots.usedBytes())
        .isBetween(900_000L, Simulation.SNAPSHOT_MEMORY / 8L);

    runWithTicks(2_000);
    assertThat(stalled).allMatch(socket -> socket.closedWith == CloseCode.SLOW_READER);
    assertThat(others).allMatch(socket -> socket.isOpen() && socket.closedWith == null);
    assertThat(simulation.snapshots.usedBytes()).isZero();
  }

  @Test
  void aSlowReaderKeepsItsSnapshotWhileNobodyWaits() {
    room.padSnapshots(300_000);
    FakeSocket slow = connect(1).get(0);
    slow.takesSnapshots = false;
    runWithTicks(20_000);

    assertThat(slow.closedWith).isNull();
  }

  @Test
  void onlyALeanSocketGetsAPartialSnapshotAfterAViewChange() {
    String userId = room.addParticipant(Role.ATTENDEE);
    FakeSocket lean = simulation.connect(userId, null, true);
    FakeSocket whole = simulation.connect(userId, null, false);
    simulation.run(200);
    simulation.publish(room.changeRole(userId, Role.MODERATOR), 0);
    simulation.run(200);

    assertThat(lean.sequencedFrames())
        .containsExactly("snapshot 0", "message 1", "partial_snapshot 1");
    assertThat(whole.sequencedFrames()).containsExactly("snapshot 0", "message 1", "snapshot 1");
    assertThat(
            simulation.admissionRequests.stream()
                .flatMap(request -> request.applicants().stream())
                .map(Applicant::held))
        .containsOnlyOnce(new Admissions.Held(new Viewer(userId, "Ada", Role.ATTENDEE), 1));
  }

  @Test
  void aLeanSocketGetsAWholeSnapshotWhenTheLogHasGoneBack() {
    room.append(Audience.EVERYONE, "lost");
    FakeSocket lean = simulation.connect(room.addParticipant(Role.ATTENDEE), null, true);
    simulation.run(200);
    room.restoreBackupOf(0);
    simulation.pollHead();
    simulation.run(200);

    assertThat(lean.sequencedFrames()).containsExactly("snapshot 1", "snapshot 0");
  }
}

package io.atelier.realtime.socket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SocketConnectionTest extends NodeFixture {
  private static final String LARGE = "x".repeat(100_000);

  @Test
  void aReaderThatFallsAMebibyteBehindGets4008AfterAllThatWasQueued() throws IOException {
    RawSocket stalled = joinAs(Role.ATTENDEE);
    RawSocket healthy = joinAs(Role.ATTENDEE);

    long sent = sendUntilAMebibyteIsQueued(healthy);

    for (long seq = 1; seq < sent; seq++) {
      assertThat(stalled.next().get("seq").asLong()).isEqualTo(seq);
    }
    assertThat(stalled.closeCode()).isEqualTo(4008);
  }

  @Test
  void aReaderThatNeverReadsAgainIsCutOffAndItsQueueFreed() throws IOException {
    double before = metric("atelier.sockets.closed", "reason", "slow_reader");
    joinAs(Role.ATTENDEE);
    RawSocket healthy = joinAs(Role.ATTENDEE);

    sendUntilAMebibyteIsQueued(healthy);
    for (int i = 0; i < 5; i++) {
      sendOne(healthy);
    }

    assertThat(metric("atelier.sockets.queued.bytes")).isLessThan((1 << 20) + 2.0 * LARGE.length());
    await().until(() -> metric("atelier.sockets.closed", "reason", "slow_reader") == before + 1);
    await().until(() -> metric("atelier.sockets.queued.bytes") == 0);
    sendOne(healthy);
  }

  @Test
  void aSnapshotLargerThanTheLimitDoesNotTripIt() throws IOException {
    room.padSnapshots(12 << 20);
    RawSocket socket = connect(room.addParticipant(Role.ATTENDEE));
    await().until(() -> metric("atelier.sockets.queued.bytes") > 1 << 20);
    double acks = metric("atelier.socket.commands", "result", "ack");

    socket.chat("c1", "behind the snapshot");
    await().until(() -> metric("atelier.socket.commands", "result", "ack") > acks);

    assertThat(socket.next().at("/payload/padding").asText()).hasSize(12 << 20);
    assertThat(contentOf(socket.next("message"))).isEqualTo("behind the snapshot");
  }

  @Test
  void aSilentClientIsPingedAndThenDropped() throws IOException {
    RawSocket lively = joinAs(Role.ATTENDEE);
    RawSocket silent = joinAs(Role.ATTENDEE);
    silent.fallSilent();

    silent.readUntil(frame -> frame.opcode() == RawSocket.PING);

    assertThatThrownBy(() -> silent.readUntil(frame -> false)).isInstanceOf(EOFException.class);
    commit(Audience.EVERYONE, "still here");
    assertThat(contentOf(lively.next())).isEqualTo("still here");
  }

  /** Says how many events it sent. The last of them is the one for which there was no room. */
  private long sendUntilAMebibyteIsQueued(RawSocket healthy) throws IOException {
    while (metric("atelier.sockets.queued.bytes") < 1 << 20) {
      assertThat(room.head().seq()).as("events sent").isLessThan(500);
      sendOne(healthy);
    }
    sendOne(healthy);
    return room.head().seq();
  }

  /** Returns once both sockets have been offered the event, whichever event loops they are on. */
  private void sendOne(RawSocket healthy) throws IOException {
    double deliveries = metric("atelier.deliveries");
    commit(Audience.EVERYONE, LARGE);
    assertThat(healthy.next().get("seq").asLong()).isEqualTo(room.head().seq());
    await()
        .pollInterval(Duration.ofMillis(1))
        .until(() -> metric("atelier.deliveries") >= deliveries + metric("atelier.sockets"));
  }
}

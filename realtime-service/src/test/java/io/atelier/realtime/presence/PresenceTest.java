package io.atelier.realtime.presence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PresenceTest extends NodeFixture {
  @Test
  void aRoomSeesPeopleComeAndGoButNotReconnect() throws IOException {
    RawSocket watcher = joinAs(Role.INSTRUCTOR);
    readUntilCount(watcher, 1);
    String leaver = room.addParticipant(Role.ATTENDEE);
    String stayer = room.addParticipant(Role.ATTENDEE);
    RawSocket leaving = join(leaver);
    RawSocket staying = join(stayer);
    assertThat(readUntilCount(watcher, 3).get("type").asText()).isEqualTo("user_joined");

    staying.close();
    await().until(() -> metric("atelier.sockets") == 2);
    leaving.close();
    RawSocket back = resume(stayer, 0);

    assertThat(back.next("resumed", "presence").get("type").asText()).isEqualTo("resumed");
    assertThat(back.next("presence").at("/payload/users")).hasSize(3);
    JsonNode left = watcher.next("user_left", "user_joined").get("payload");
    assertThat(left.findValuesAsText("user_id")).containsExactly(leaver);
    assertThat(left.get("count").asInt()).isEqualTo(2);
  }

  @Test
  void aNodeThatWasForgottenReportsEveryoneAgain() throws IOException {
    joinAs(Role.ATTENDEE);
    await().until(() -> room.presence().count() == 1);

    workshops.forgetNode();
    joinAs(Role.ATTENDEE);

    await().until(() -> room.presence().count() == 2);
  }

  private static JsonNode readUntilCount(RawSocket socket, int count) throws IOException {
    JsonNode signal;
    do {
      signal = socket.next("presence", "user_joined");
    } while (signal.at("/payload/count").asInt() < count);
    return signal;
  }
}

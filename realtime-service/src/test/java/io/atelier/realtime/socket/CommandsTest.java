package io.atelier.realtime.socket;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CommandsTest extends NodeFixture {
  @Test
  void aConnectionsCommandsAreDoneInItsOrderAndBatched() throws IOException {
    RawSocket socket = joinAs(Role.INSTRUCTOR);
    workshops.batchPorts.clear();

    for (int i = 1; i <= 100; i++) {
      socket.chat("c" + i, "text");
    }

    for (int i = 1; i <= 100; i++) {
      JsonNode ack = socket.next("ack", "error");
      assertThat(ack.get("id").asText()).isEqualTo("c" + i);
      assertThat(ack.get("seq").asInt()).isEqualTo(i);
    }
    assertThat(workshops.batchPorts).hasSizeLessThan(100);
  }

  @Test
  void aBatchWhoseAnswerIsLostIsSentToTheOtherReplicaAndDoneOnce() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.batchPorts.clear();
    workshops.loseNextAnswer.set(true);

    socket.send("{\"type\":\"chat\",\"content\":\"without an id\"}");

    assertThat(socket.next("ack", "error").path("seq").asInt()).isEqualTo(1);
    assertThat(workshops.batchPorts).hasSize(2).doesNotHaveDuplicates();
    assertThat(room.log()).hasSize(1);
  }

  @Test
  void aStoredCommandWhoseSecondTryIsShedHasAnUnknownOutcome() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.loseNextAnswer.set(true);
    workshops.shedNextRepeat.set(true);

    socket.chat("c1", "text");

    assertThat(socket.next("ack", "error").path("code").asText()).isEqualTo("unavailable");
    assertThat(room.log()).hasSize(1);
  }

  @Test
  void whileTheDatabaseIsAwayCommandsGetRetryableErrorsAndTheSocketStays() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.failingRoutes.add("commands");

    socket.chat("c1", "text");

    JsonNode error = socket.next();
    assertThat(error.get("id").asText()).isEqualTo("c1");
    assertThat(error.get("code").asText()).isEqualTo("unavailable");
    assertThat(error.get("retryable").asBoolean()).isTrue();
    workshops.recover();
    socket.chat("c1", "text");
    assertThat(socket.next("ack", "error").get("type").asText()).isEqualTo("ack");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                          | malformed_json |      |
          {"type":                    | malformed_json |      |
          {"type":"chat"} {}          | malformed_json |      |
          ["chat"]                    | malformed_json |      |
          {"id":"c1"}                 | invalid_input  | type | c1
          {"id":"c1","type":7}        | invalid_input  | type | c1
          {"id":7,"type":"chat"}      | invalid_input  | id   |
          """)
  void badInputGetsAnErrorThatNamesTheField(String text, String code, String field, String id)
      throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);

    socket.send(text);

    JsonNode error = socket.next();
    assertThat(error.get("code").asText()).isEqualTo(code);
    assertThat(error.at("/errors/0/field").textValue()).isEqualTo(field);
    assertThat(error.path("id").textValue()).isEqualTo(id);
    assertThat(room.log()).isEmpty();
  }

  @Test
  void jsonMayNestToTheLimitAndNoDeeper() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    IntFunction<String> nested =
        depth -> "{\"type\":\"chat\",\"x\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";

    socket.send(nested.apply(Json.DEFAULT_MAX_DEPTH + 1));
    assertThat(socket.next().get("code").asText()).isEqualTo("too_large");

    socket.send(nested.apply(Json.DEFAULT_MAX_DEPTH));
    assertThat(socket.next("ack", "error").get("type").asText()).isEqualTo("ack");
  }
}

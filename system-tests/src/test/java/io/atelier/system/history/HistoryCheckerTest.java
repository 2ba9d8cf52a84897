package io.atelier.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.system.harness.Http;
import io.atelier.system.history.History.Acknowledgement;
import io.atelier.system.history.History.ClientHistory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryCheckerTest {
  private static final JsonNode ONE = message(1, "one");
  private static final JsonNode NEW_CODE = event(2, "join_code_changed");
  private static final JsonNode THREE = message(3, "three");
  private static final JsonNode FOUR = message(4, "four");
  private static final List<JsonNode> LOG = List.of(ONE, NEW_CODE, THREE, FOUR);
  private static final List<String> MESSAGES = List.of("one", "three", "four");

  @Test
  void passesAHistoryInWhichEachSawWhatWasTheirs() {
    List<ClientHistory> clients =
        List.of(
            new ClientHistory("staff", true, 0, LOG),
            new ClientHistory("attendee", false, 0, List.of(ONE, THREE, FOUR)),
            new ClientHistory("latecomer", false, 3, List.of(FOUR)));
    Acknowledgement ack = new Acknowledgement("three", 3, "m3");

    assertThat(HistoryChecker.violations(new History(List.of(ack, ack), LOG, MESSAGES, clients)))
        .isEmpty();
  }

  @Test
  void findsALoss() {
    assertThat(ifAdaSaw(ONE, FOUR)).containsExactly("Ada never saw 3");
    assertThat(ifAdaSaw(ONE, THREE)).containsExactly("Ada never saw 4");
  }

  @Test
  void findsARepeat() {
    assertThat(ifAdaSaw(ONE, THREE, THREE, FOUR)).containsExactly("Ada saw 3 twice");
  }

  @Test
  void findsASwap() {
    assertThat(ifAdaSaw(ONE, FOUR, THREE)).containsExactly("Ada saw 3 after 4");
  }

  @Test
  void findsAnEventThatWasMeantForOthersOrNeverStored() {
    assertThat(ifAdaSaw(ONE, NEW_CODE, THREE, FOUR, message(5, "five")))
        .containsExactly(
            "Ada saw 2, which is not stored for them", "Ada saw 5, which is not stored for them");
  }

  @Test
  void findsAnEventThatChangedOnItsWay() {
    assertThat(ifAdaSaw(ONE, message(3, "tree"), FOUR))
        .containsExactly("Ada saw 3 otherwise than it is stored");
  }

  @Test
  void findsAnAcknowledgedCommandThatIsNotStored() {
    assertThat(ifStored(LOG, MESSAGES, new Acknowledgement("five", 5, "m5")))
        .containsExactly("'five' was acknowledged and is not stored");
  }

  @ParameterizedTest
  @CsvSource({"4, m3", "3, m4"})
  void findsAnAcknowledgementThatDoesNotMatchItsEvent(long seq, String messageId) {
    assertThat(ifStored(LOG, MESSAGES, new Acknowledgement("three", seq, messageId)))
        .containsExactly("'three' is not stored as it was acknowledged");
  }

  @Test
  void findsACommandThatWasDoneTwice() {
    assertThat(ifStored(List.of(ONE, message(2, "one")), List.of("one")))
        .containsExactly("'one' is stored twice");
  }

  @Test
  void findsALogOutOfOrder() {
    assertThat(ifStored(List.of(THREE, ONE), List.of("three", "one")))
        .containsExactly("the log has 1 after 3");
  }

  @Test
  void findsAMessageThatIsOnlyInTheLog() {
    assertThat(ifStored(LOG, List.of("one", "four")))
        .containsExactly("the message history differs from the log");
  }

  private static List<String> ifAdaSaw(JsonNode... events) {
    ClientHistory ada = new ClientHistory("Ada", false, 0, List.of(events));
    return HistoryChecker.violations(new History(List.of(), LOG, MESSAGES, List.of(ada)));
  }

  private static List<String> ifStored(
      List<JsonNode> log, List<String> messages, Acknowledgement... acknowledgements) {
    return HistoryChecker.violations(
        new History(List.of(acknowledgements), log, messages, List.of()));
  }

  private static ObjectNode event(long seq, String type) {
    return Http.JSON.createObjectNode().put("type", type).put("seq", seq);
  }

  private static JsonNode message(long seq, String content) {
    ObjectNode event = event(seq, "message");
    event.putObject("payload").put("id", "m" + seq).put("content", content);
    return event;
  }
}

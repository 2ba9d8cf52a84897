package io.atelier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Http;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"stored": [{"text": "a", "more": 1}], "new": {"id": "y"}} | 0
          {"stored": [{"text": "b"}], "new": {"id": "x"}}            | 1
          {"stored": [{"text": "a"}, {}], "new": {"id": "x"}}        | 1
          {"stored": [{}], "new": {"id": 7}}                         | 2
          """)
  void whatWasStoredMustBeEqualAndWhatIsNewAlike(String answer, int departures) {
    Call recorded = answered("{\"stored\": [{\"text\": \"a\"}], \"new\": {\"id\": \"x\"}}");

    assertThat(recorded.departuresOf(answered(answer))).hasSize(departures);
  }

  private static Call answered(String answer) {
    return new Call("", "GET", "", "", Http.parse(answer));
  }
}

package io.atelier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Http;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedCallTest {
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
  void whatWasStoredMustBeEqualAndWhatIsNewAlike(String answer, int differences) {
    RecordedCall recorded = answered("{\"stored\": [{\"text\": \"a\"}], \"new\": {\"id\": \"x\"}}");

    assertThat(recorded.differencesFrom(answered(answer))).hasSize(differences);
  }

  private static RecordedCall answered(String answer) {
    return new RecordedCall("", "GET", "", "", Http.parse(answer));
  }
}

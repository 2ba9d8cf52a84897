package io.atelier.protocol.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShareNamesTest {
  @Test
  void everyWayToNameAWorkshopOrACodeGivesOneName() {
    assertThat(ShareNames.inPath("/api/v1/workshops/AB-12/questions")).contains("ab-12");
    assertThat(ShareNames.inPath("/internal/workshops/ab-12/admissions")).contains("ab-12");
    assertThat(ShareNames.inPath("/api/v1/join/abc-def-o12")).contains("ABCDEF012");
    assertThat(ShareNames.inJoin("{\"join_code\":\"https://x/j/ABC-DEF-0l2\"}".getBytes(UTF_8)))
        .contains("ABCDEF012");
  }

  @Test
  void otherRequestsHaveNone() {
    assertThat(ShareNames.inPath("/api/v1/workshops/join")).isEmpty();
    assertThat(ShareNames.inPath("/api/v1/auth/me")).isEmpty();
    assertThat(ShareNames.inJoin("{\"join_code\":".getBytes(UTF_8))).isEmpty();
    assertThat(ShareNames.inJoin(new byte[0])).isEmpty();
  }
}

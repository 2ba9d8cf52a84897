package io.atelier.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LoggedEventTest {
  @Test
  void itIsWrittenAndReadAsTheReleasedServicesDoDuringARollingUpdate() {
    LoggedEvent event = new LoggedEvent(7, Audience.ofUsers(Set.of("ada")), "{}", Set.of("bo"), 9);
    String released =
        """
        {"seq":7,"audience":{"user_ids":["ada"]},"frame":"{}","reseats":["bo"],"timestamp_ms":9}\
        """;

    assertThat(Json.write(event)).isEqualTo(released);
    assertThat(Json.read(released, LoggedEvent.class)).isEqualTo(event);
  }
}

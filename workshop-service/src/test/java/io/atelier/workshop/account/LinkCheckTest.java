package io.atelier.workshop.account;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinkCheckTest {
  private static Answer check(String kind, JsonNode link) {
    return Client.nobody()
        .post("/auth/link-check", Map.of("kind", kind, "token", link.path("token")));
  }

  @Test
  void aCheckUsesNothingUpAndKnowsAUsedLink() {
    JsonNode link = Room.empty().guest("Ada").post("/auth/device-link").ok();
    check("device", link).ok();
    check("reset", link).refused(ErrorCode.UNKNOWN_LINK);
    Client.nobody().post("/auth/device", link).ok();
    check("device", link).refused(ErrorCode.UNKNOWN_LINK);
  }
}

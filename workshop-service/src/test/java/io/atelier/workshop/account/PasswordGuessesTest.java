package io.atelier.workshop.account;

import static io.atelier.workshop.support.Client.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordGuessesTest {
  private final String email = Client.newEmail();
  private final Client guesser = Client.nobody();

  private Answer logIn(Client from, String password) {
    return from.post("/auth/login", Map.of("email", email, "password", password));
  }

  private void useUpAllowance(Client from) {
    for (int i = 0; i < 3; i++) {
      logIn(from, "wrong password").refused(ErrorCode.WRONG_CREDENTIALS);
    }
  }

  /** As a guesser does who keeps several requests waiting. */
  private static void takeAllTurns() {
    Database.update(
        "update failed_attempts set expires_at = now() + interval '1 minute' where subject like 'turn:%'");
  }

  @Test
  void aGuesserWaitsForTurnsAndTheOwnerGetsInEvenFromThatAddress() {
    Client owner = Client.register("Ada", email);
    useUpAllowance(guesser);

    logIn(guesser, PASSWORD).ok();
    takeAllTurns();
    Answer limited = logIn(guesser, PASSWORD);

    limited.refused(ErrorCode.RATE_LIMITED);
    assertThat(Integer.parseInt(limited.response().header("Retry-After"))).isBetween(1, 300);
    logIn(Client.nobody(), PASSWORD).ok();
    guesser
        .post("/auth/login", Map.of("email", Client.newEmail(), "password", PASSWORD))
        .refused(ErrorCode.WRONG_CREDENTIALS);
    owner
        .post("/auth/password", Map.of("current_password", PASSWORD, "new_password", PASSWORD))
        .ok();
    Database.update(
        "update failed_attempts set expires_at = now() where subject not like 'turn:%'");
    logIn(guesser, PASSWORD).ok();
  }

  @Test
  void manyAddressesBuyNoMoreGuessesAndAResetLiftsIt() {
    Client owner = Client.register("Ada", email);
    for (int i = 0; i < 10; i++) {
      useUpAllowance(Client.nobody());
    }
    logIn(guesser, "wrong password").refused(ErrorCode.RATE_LIMITED);
    takeAllTurns();
    logIn(Client.nobody(), PASSWORD).refused(ErrorCode.RATE_LIMITED);

    JsonNode link = Client.admin().post("/admin/accounts/" + owner.id() + "/reset-link").ok();
    Client.nobody()
        .post("/auth/reset", Map.of("token", link.path("token"), "password", PASSWORD))
        .ok();

    logIn(guesser, PASSWORD).ok();
  }

  @Test
  void theAddressesOfOneIpv6NetworkShareAnAllowance() {
    useUpAllowance(guesser.from("2001:db8::1"));

    logIn(guesser.from("2001:db8:0:1::1"), "wrong password").refused(ErrorCode.WRONG_CREDENTIALS);
    logIn(guesser.from("2001:db8::2"), "wrong password").refused(ErrorCode.RATE_LIMITED);
  }

  @Test
  void aBorrowedSignInCannotGuessThePasswordEither() {
    Client borrowed = Client.register("Ada", email);
    for (int i = 0; i < 3; i++) {
      borrowed
          .post("/auth/delete-account", Map.of("password", "wrong password"))
          .invalid("password");
    }

    borrowed
        .post("/auth/delete-account", Map.of("password", PASSWORD))
        .refused(ErrorCode.RATE_LIMITED);
    logIn(Client.nobody(), PASSWORD).ok();
  }
}

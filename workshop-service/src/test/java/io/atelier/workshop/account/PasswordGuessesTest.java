package io.atelier.workshop.account;

import static io.atelier.workshop.support.Client.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordGuessesTest {
  private final String email = Client.newEmail();
  private final Client guesser = Client.nobody();

  /** As a guesser does who keeps several requests waiting. It leaves only the allowances. */
  @BeforeEach
  void takeAllTurns() {
    Database.update(
        "insert into failed_attempts values (?, '', now() + interval '5 minutes')",
        "turn:" + subject(email));
  }

  private void freeTurns() {
    Database.update("delete from failed_attempts where subject = ?", "turn:" + subject(email));
  }

  private static String subject(String name) {
    return "failed_logins:" + HexFormat.of().formatHex(OpaqueTokens.hash(name));
  }

  private Answer logIn(Client from, String password) {
    return from.post("/auth/login", Map.of("email", email, "password", password));
  }

  private void useUpAllowance(Client from) {
    for (int i = 0; i < 3; i++) {
      logIn(from, "wrong password").refused(ErrorCode.WRONG_CREDENTIALS);
    }
  }

  private Answer register(Client from) {
    return from.post("/auth/register", Map.of("email", email, "password", PASSWORD, "name", "Ada"));
  }

  /** Tries from ever more addresses, and returns how many of the guesses were checked. */
  private long guessFromEverywhere() {
    return Stream.generate(Client::nobody)
        .limit(4)
        .flatMap(from -> Stream.generate(() -> logIn(from, "wrong password")).limit(4))
        .filter(answer -> answer.status() != 429)
        .count();
  }

  @Test
  void anAddressGetsItsAllowanceAndTheOwnersBrowserGetsInEvenFromThere() {
    Client school = guesser.from("198.51.100.1");
    Answer registered = register(school);
    useUpAllowance(school);

    Answer limited = logIn(school, PASSWORD);
    limited.refused(ErrorCode.RATE_LIMITED);
    assertThat(Integer.parseInt(limited.response().header("Retry-After"))).isBetween(1, 300);
    logIn(Client.browserAfter(registered, "198.51.100.1"), PASSWORD).ok();
    logIn(Client.nobody(), PASSWORD).ok();
    school
        .post("/auth/login", Map.of("email", Client.newEmail(), "password", PASSWORD))
        .refused(ErrorCode.WRONG_CREDENTIALS);

    Database.update("update failed_attempts set expires_at = now()");
    logIn(school, PASSWORD).ok();
  }

  @Test
  void anyNumberOfAddressesGetTwoAllowancesAndKeepNobodyOutWhoIsKnown() {
    Client atHome = Client.nobody();
    Answer registered = register(atHome);

    assertThat(guessFromEverywhere()).isEqualTo(6);

    logIn(Client.nobody(), PASSWORD).refused(ErrorCode.RATE_LIMITED);
    logIn(atHome, PASSWORD).ok();
    logIn(Client.browserAfter(registered, "198.51.100.2"), PASSWORD).ok();
    Client.signedIn(registered)
        .post("/auth/password", Map.of("current_password", PASSWORD, "new_password", PASSWORD))
        .ok();
  }

  @Test
  void theRightPasswordGetsInAtATurnEvenFromTheGuessersAddressWithoutACookie() {
    register(guesser);
    useUpAllowance(guesser);
    freeTurns();

    logIn(guesser, PASSWORD).ok();
  }

  @Test
  void afterManyFailedTurnsEachFailureIsFollowedByAPause() {
    register(guesser);
    useUpAllowance(guesser);
    freeTurns();
    Database.update(
        "insert into failed_attempts select ?, n, now() + interval '5 minutes' from generate_series(1, 5) n",
        subject("Turns " + email));

    logIn(guesser, "wrong password").refused(ErrorCode.RATE_LIMITED);
    Answer paused = logIn(guesser, PASSWORD);

    paused.refused(ErrorCode.RATE_LIMITED);
    assertThat(Integer.parseInt(paused.response().header("Retry-After"))).isBetween(5, 30);
  }

  @Test
  void anAddressWithoutAnAccountIsLimitedAlike() {
    assertThat(guessFromEverywhere()).isEqualTo(6);
  }

  @Test
  void aBrowserIsKnownToOneAccountAndHasOneAllowance() {
    Answer registered = register(Client.nobody());
    Answer ofGuesser =
        guesser.post(
            "/auth/register",
            Map.of("email", Client.newEmail(), "password", PASSWORD, "name", "Eve"));
    useUpAllowance(guesser.from("198.51.100.3"));
    logIn(Client.browserAfter(ofGuesser, "198.51.100.3"), PASSWORD).refused(ErrorCode.RATE_LIMITED);

    useUpAllowance(Client.browserAfter(registered, "198.51.100.4"));
    logIn(Client.browserAfter(registered, "198.51.100.5"), PASSWORD)
        .refused(ErrorCode.RATE_LIMITED);
  }

  @Test
  void aResetLiftsItAndForgetsWhatTheOldPasswordMadeKnown() {
    Answer registered = register(Client.nobody());
    guessFromEverywhere();

    JsonNode link =
        Client.admin()
            .post("/admin/accounts/" + Client.signedIn(registered).id() + "/reset-link")
            .ok();
    Answer reset =
        Client.nobody()
            .post("/auth/reset", Map.of("token", link.path("token"), "password", PASSWORD));

    assertThat(guessFromEverywhere()).isEqualTo(6);
    logIn(Client.browserAfter(registered, "198.51.100.6"), PASSWORD)
        .refused(ErrorCode.RATE_LIMITED);
    logIn(Client.browserAfter(reset, "198.51.100.6"), PASSWORD).ok();
  }

  @Test
  void anAccountKnowsOnlyItsLatestSources() {
    String id = Client.signedIn(register(Client.nobody())).id();
    for (int i = 0; i < KnownSources.MAX_OF_A_KIND; i++) {
      logIn(Client.nobody(), PASSWORD).ok();
    }

    assertThat(
            Database.column(
                "select count(*) from known_sources where user_id = ?::uuid group by kind", id))
        .containsExactly("10", "10");
  }

  @Test
  void theAddressesOfOneIpv6NetworkShareAnAllowance() {
    useUpAllowance(guesser.from("2001:db8::1"));

    logIn(guesser.from("2001:db8::2"), "wrong password").refused(ErrorCode.RATE_LIMITED);
    logIn(guesser.from("2001:db8:0:1::1"), "wrong password").refused(ErrorCode.WRONG_CREDENTIALS);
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

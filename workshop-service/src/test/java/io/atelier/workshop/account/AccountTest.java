package io.atelier.workshop.account;

import static io.atelier.workshop.support.Client.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountTest {
  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject FirstAdmin firstAdmin;
  @Inject Passwords passwords;

  private final String email = Client.newEmail();

  private Answer register(String address) {
    return Client.nobody()
        .post("/auth/register", Map.of("email", address, "password", PASSWORD, "name", "Ada"));
  }

  private Answer logIn(String address, String password) {
    return Client.nobody().post("/auth/login", Map.of("email", address, "password", password));
  }

  @Test
  void anAccountSignsInHoweverItsAddressIsTyped() {
    Answer registered = register(email + " ");
    Answer again = logIn(" " + email.toUpperCase(Locale.ROOT), PASSWORD);

    assertThat(registered.status()).isEqualTo(201);
    assertThat(again.response().header(Routes.SIGNED_IN_HEADER))
        .isEqualTo(again.ok().path("token").asText());
    assertThat(Client.signedIn(again).get("/auth/me").ok()).isEqualTo(registered.ok().path("user"));
  }

  @Test
  void neitherThePasswordNorTheTokenIsStored() {
    String token = register(email).ok().path("token").asText();

    String rows =
        transactions.call(
            () ->
                sql.first(
                        "select u::text || encode(token_hash, 'escape') from users u join sign_ins on user_id = u.id where email = ?",
                        row -> row.getString(1),
                        email)
                    .orElseThrow());

    assertThat(rows).contains("$argon2id$").doesNotContain(PASSWORD, token);
    assertThat(passwords.hash(PASSWORD)).isNotEqualTo(passwords.hash(PASSWORD));
  }

  @Test
  void ofSeveralWhoRegisterOneAddressAtOnceOneSucceeds() {
    assertThat(AtOnce.run(4, i -> register(email).status()))
        .containsExactlyInAnyOrder(201, 409, 409, 409);
  }

  @Test
  void registrationNamesEveryBadField() {
    JsonNode problem =
        Client.nobody()
            .post("/auth/register", Map.of("email", "ada", "password", "short", "name", " "))
            .refused(ErrorCode.INVALID_INPUT);
    assertThat(problem.findValuesAsText("field")).containsExactly("email", "name", "password");
  }

  @Test
  void logoutEndsThatSignInAloneAndTellsTheNodes() {
    Answer first = register(email);
    Client leaving = Client.signedIn(first);
    Client staying = Client.signedIn(logIn(email, PASSWORD));

    assertThat(leaving.post("/auth/logout").response().header(Routes.SIGNED_OUT_HEADER))
        .isNotNull();

    Client.service()
        .post(Routes.RESOLVE_SIGN_IN, Map.of("token", first.ok().path("token")))
        .refused(ErrorCode.UNAUTHENTICATED);
    JsonNode ended = Client.service().get(Routes.ENDED_SIGN_INS + "?within_ms=60000").ok();
    assertThat(Room.column(ended.path("sign_in_ids"), ""))
        .contains(leaving.identity().signInId())
        .doesNotContain(staying.identity().signInId());
  }

  @Test
  void theAdminComesFromTheSettings() {
    assertThat(Client.admin().get("/auth/me").ok().path("admin").asBoolean()).isTrue();
  }

  @Test
  void anExistingAccountBecomesAdminOnlyWithItsOwnPassword() {
    Client person = Client.signedIn(register(email));

    firstAdmin.ensure(email, "another password");
    person.get("/admin/stats").refused(ErrorCode.FORBIDDEN);

    firstAdmin.ensure(email, PASSWORD);
    person.get("/admin/stats").ok();
  }
}

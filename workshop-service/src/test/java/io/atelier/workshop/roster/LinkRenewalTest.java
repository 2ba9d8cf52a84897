package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Links;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LinkRenewalTest extends RosterFixture {
  @Inject Transactions transactions;
  @Inject Sql sql;

  @Test
  void aRenewedLinkIsTheSamePersonAndEndsTheOldLinkAndAllThatCameOfIt() {
    upload(LIST);
    Map<String, String> old = linkOf(0);
    Client ada = enter(0);
    String device = ada.send("POST", "/auth/device-link", null).ok().path("token").asText();
    String path = entryPath(0);

    INSTRUCTOR
        .send("POST", path.replace(room.id, Room.empty().id) + "/renew", null)
        .refused(ErrorCode.NOT_FOUND);
    JsonNode renewed = INSTRUCTOR.send("POST", path + "/renew", null).ok();

    assertThat(room.all(INSTRUCTOR, "/roster").get(0)).isEqualTo(renewed);
    Client.nobody().post("/auth/personal-link", old).refused(ErrorCode.UNKNOWN_LINK);
    Client.nobody().post("/auth/device", Map.of("token", device)).refused(ErrorCode.UNKNOWN_LINK);
    assertThat(
            transactions.call(
                () ->
                    sql.list(
                        "select from sign_ins where user_id = ?::uuid and ends_at > now()",
                        row -> true,
                        ada.id())))
        .isEmpty();
    assertThat(enter(0).id()).isEqualTo(ada.id());
  }

  @Test
  void renewingTakesTheSeatFromAGuestWhoBroughtOtherWorkshopsAndLeavesThemThose() {
    upload(LIST);
    Room other = Room.empty();
    Client ada =
        Client.signedIn(
            other
                .guest("Ada")
                .post(
                    "/auth/personal-link",
                    Map.of("token", linkOf(0).get("token"), "same_person", true)));
    assertThat(seatOf(ada)).startsWith("Ada attendee");

    INSTRUCTOR.send("POST", entryPath(0) + "/renew", null).ok();

    ada.get(room.path("")).refused(ErrorCode.NOT_FOUND);
    ada.get(other.path("")).ok();
  }

  @Test
  void aLinkThatTheWrongAccountTookIsRenewedForItsOwner() {
    upload(LIST);
    Room.OTHER.post("/auth/personal-link", linkOf(1)).ok();

    INSTRUCTOR.send("POST", entryPath(1) + "/renew?new_person=true", null).ok();

    assertThat(seatOf(enter(1))).isEqualTo("Mo moderator - []");
    assertThat(
            transactions.call(
                () ->
                    sql.list(
                        "select from sign_ins where user_id = ?::uuid and ends_at > now()",
                        row -> true,
                        Room.OTHER.id())))
        .isNotEmpty();
  }

  private static Client register(Client browser, String email) {
    return Client.signedIn(
        browser.post(
            "/auth/register", Map.of("email", email, "password", Client.PASSWORD, "name", "Real")));
  }

  private void renew(String query) {
    INSTRUCTOR.post(entryPath(0) + "/renew" + query).ok();
  }

  @Test
  void theAccountWithTheEntrysAddressKeepsItsSeatAndTakesItsNameAlongWhenItIsDeleted() {
    String name = "Zed " + UUID.randomUUID();
    String email = Client.newEmail();
    upload("name,email\n" + name + "," + email);
    Client account = register(enter(0), email.toUpperCase(Locale.ROOT));
    Client forwardedTo = register(enter(0), Client.newEmail());
    room.command(account, "chat", "content", "Hello").ok();

    renew("");

    forwardedTo.get(room.path("")).refused(ErrorCode.NOT_FOUND);
    room.join(account).ok();
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(2);
    account.post("/auth/delete-account", Map.of("password", Client.PASSWORD)).ok();
    await().untilAsserted(() -> assertThat(Database.tablesHolding(name)).isEmpty());
  }

  @Test
  void renewingForANewPersonTakesTheSeatFromAnAccountThatOnlyClaimsTheAddress() {
    String email = Client.newEmail();
    upload("name,email\nAda," + email);
    Client account = register(enter(0), email);

    renew("?new_person=true");

    account.get(room.path("")).refused(ErrorCode.NOT_FOUND);
  }

  @Test
  void aSeatThatWasTakenByTheCodeStaysWithTheAccountThatItsGuestMade() {
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "open")).ok();
    upload(LIST);
    Client account =
        register(Links.enter(room.guest("Ada"), linkOf(0).get("token")), Client.newEmail());

    renew("");

    account.get(room.path("")).ok();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBannedGuestsBrowserStaysOutThoughRenewingSignedItOut(boolean withAnotherWorkshop) {
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "open")).ok();
    upload(LIST);
    Answer opened =
        (withAnotherWorkshop ? Room.empty().guest("Ada") : Client.nobody())
            .post("/auth/personal-link", linkOf(0));
    String seat = room.all(INSTRUCTOR, "/roster").get(0).path("user_id").asText();

    renew("");
    room.command(INSTRUCTOR, "ban", "user_id", seat).ok();

    room.joinAsGuest(Client.browserAfter(opened, "192.0.2.2"), "Eve").refused(ErrorCode.BANNED);
  }

  @Test
  void renewingLiftsNoBanFromAnAccountThatHoldsTheSeat() {
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "open")).ok();
    upload(LIST);
    Client ada = enter(0);
    Client account = register(ada, Client.newEmail());
    room.command(INSTRUCTOR, "ban", "user_id", ada.id()).ok();

    renew("");

    room.join(account).refused(ErrorCode.BANNED);
  }
}

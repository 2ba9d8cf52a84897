package io.atelier.workshop.carryover;

import static io.atelier.workshop.support.Client.PASSWORD;
import static io.atelier.workshop.support.Links.enter;
import static io.atelier.workshop.support.Links.invite;
import static io.atelier.workshop.support.Links.open;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CarryOverTest {
  private final String email = Client.newEmail();
  private Room first;
  private Client guest;

  @BeforeEach
  void joinAsGuest() {
    first = Room.empty();
    guest = first.guest("Gus");
  }

  private Client register(Client browser) {
    return Client.signedIn(
        browser.post(
            "/auth/register", Map.of("email", email, "password", PASSWORD, "name", "Gustav Real")));
  }

  private Client logIn(Client browser) {
    return Client.signedIn(
        browser.post("/auth/login", Map.of("email", email, "password", PASSWORD)));
  }

  private static List<String> workshopsOf(Client person) {
    return Room.column(person.get("/workshops").ok().path("items"), "/id");
  }

  private static String seatOf(Room room, Client person) {
    return room.snapshot(person).at("/payload/me/user_id").asText();
  }

  private static Client byDeviceLink(Client from, Client browser) {
    return Client.signedIn(
        browser.post(
            "/auth/device", Map.of("token", from.post("/auth/device-link").ok().path("token"))));
  }

  private JsonNode admit(Identity identity, boolean opening) {
    return Client.service()
        .post(
            Routes.of(Routes.ADMISSIONS, first.id),
            new Admissions.Request(List.of(new Admissions.Applicant(identity, null, opening))))
        .ok()
        .at("/admissions/0");
  }

  @Test
  void anAccountGoesOnInItsGuestsSeatAndTheRoomLearnsNothingOfIt() {
    JsonNode ack = first.command(guest, "chat", "id", "c1", "content", "Hello").ok();
    JsonNode before = first.snapshot(guest);

    register(guest);
    Client elsewhere = logIn(Client.nobody());

    assertThat(workshopsOf(elsewhere)).containsExactly(first.id);
    assertThat(first.snapshot(elsewhere)).isEqualTo(before);
    assertThat(first.command(elsewhere, "chat", "id", "c1", "content", "Hello").ok())
        .isEqualTo(ack);
    first.join(elsewhere).ok();
    assertThat(Room.column(first.all(INSTRUCTOR, "/participants"), "/name"))
        .containsExactly("Ingrid", "Gus");
    Room.empty().join(elsewhere).ok();
    assertThat(workshopsOf(guest)).as("the guest's own token").containsExactly(first.id);
    elsewhere.send("PATCH", "/auth/me", Map.of("name", "Gustav")).ok();
    first.settle();
    assertThat(first.snapshot(elsewhere).at("/payload/me/name").asText()).isEqualTo("Gustav");
  }

  @Test
  void aSocketOpensAsTheSeatsUserAndStaysThatUser() {
    Client account = register(guest);
    Identity asSeat = new Identity(guest.id(), account.identity().signInId());

    assertThat(admit(account.identity(), true).at("/viewer/user_id").asText())
        .isEqualTo(guest.id());
    assertThat(admit(asSeat, false).at("/viewer/user_id").asText()).isEqualTo(guest.id());
    assertThat(admit(account.identity(), false).path("refusal").asText()).isEqualTo("not_found");
    guest.post("/auth/logout-others").ok();
    assertThat(admit(asSeat, false).path("refusal").asText()).isEqualTo("not_found");
  }

  @Test
  void seatsFollowAPasswordAResetAndADeviceLink() {
    Client account = register(Client.nobody());
    Room second = Room.empty();
    Room third = Room.empty();
    logIn(byDeviceLink(second.guest("Gus"), guest));
    JsonNode link = Client.admin().post("/admin/accounts/" + account.id() + "/reset-link").ok();

    Client reset =
        Client.signedIn(
            third
                .guest("Gus")
                .post("/auth/reset", Map.of("token", link.path("token"), "password", PASSWORD)));

    assertThat(workshopsOf(reset)).containsExactly(third.id, second.id, first.id);
  }

  @Test
  void someoneElseAtTheComputerSignsTheGuestOutOnlyByGettingIn() {
    register(Client.nobody());
    Answer joined = first.joinAsGuest(Client.nobody(), "Gwen");
    Client gwen = Client.signedIn(joined);

    gwen.post("/auth/login", Map.of("email", email, "password", "wrong", "same_person", false))
        .refused(ErrorCode.WRONG_CREDENTIALS);
    gwen.post(
            "/auth/register",
            Map.of("email", email, "password", PASSWORD, "name", "Bo", "same_person", false))
        .refused(ErrorCode.EMAIL_TAKEN);
    gwen.post("/auth/device", Map.of("token", "none", "same_person", false))
        .refused(ErrorCode.UNKNOWN_LINK);
    assertThat(Client.isValid(joined)).isTrue();

    Client account =
        Client.signedIn(
            gwen.post(
                "/auth/login", Map.of("email", email, "password", PASSWORD, "same_person", false)));
    assertThat(workshopsOf(account)).isEmpty();
    assertThat(Client.isValid(joined)).isFalse();
  }

  @Test
  void someoneElseWhoJoinsAsAGuestGetsNoneOfTheGuestsSeatsAndNoWayRoundTheirBan() {
    Room second = Room.empty();
    Answer joined = first.joinAsGuest(Client.nobody(), "Gwen");
    Client gwen = Client.signedIn(joined);
    first.command(INSTRUCTOR, "ban", "user_id", gwen.id()).ok();

    gwen.post(
            "/auth/guest", Map.of("join_code", first.joinCode, "name", "Bo", "same_person", false))
        .refused(ErrorCode.BANNED);
    assertThat(Client.isValid(joined)).isTrue();
    Client next =
        Client.signedIn(
            gwen.post(
                "/auth/guest",
                Map.of("join_code", second.joinCode, "name", "Bo", "same_person", false)));

    assertThat(next.id()).isNotEqualTo(gwen.id());
    assertThat(Client.isValid(joined)).isFalse();
  }

  @Test
  void aPersonalLinkAddsItsWorkshopAndIsNeverAKeyToTheOthers() {
    Room second = Room.empty();
    Room third = Room.empty();
    String toSecond = invite(second, "Gus Grey");
    String toThird = invite(third, "Gus Grey");

    assertThat(workshopsOf(enter(guest, toSecond))).containsExactly(second.id, first.id);
    Client byLink = enter(Client.nobody(), toSecond);
    assertThat(workshopsOf(enter(byLink, toThird))).containsExactly(third.id, second.id);
    assertThat(workshopsOf(Client.signedIn(Room.empty().joinAsGuest(byLink, "Gus"))))
        .hasSize(2)
        .contains(second.id);
    assertThat(workshopsOf(byDeviceLink(byLink, guest))).containsExactly(second.id, first.id);
    register(byLink);

    assertThat(workshopsOf(byLink)).containsExactly(second.id);
    assertThat(workshopsOf(enter(Client.nobody(), toSecond))).containsExactly(second.id);
    assertThat(workshopsOf(enter(Client.nobody(), toThird))).containsExactly(third.id);
  }

  @Test
  void aLinkTakesTheSeatThatItsPersonHasByCodeAndNotThatOfSomeoneElseAtTheComputer() {
    Room second = Room.empty();
    second.joinAsGuest(guest, "Gus").ok();
    String own = invite(first, "Gus Grey");

    Client ada = enter(guest, invite(first, "Ada"));
    Client gus = enter(guest, own);
    Client forwarded = enter(Client.nobody(), own);
    Client next =
        Client.signedIn(
            guest.post(
                "/auth/personal-link",
                Map.of("token", invite(Room.empty(), "Bo"), "same_person", false)));

    assertThat(workshopsOf(ada)).containsExactly(first.id);
    assertThat(seatOf(first, ada)).isNotEqualTo(guest.id());
    assertThat(seatOf(first, gus)).isEqualTo(guest.id()).isEqualTo(seatOf(first, forwarded));
    assertThat(workshopsOf(gus)).containsExactly(second.id, first.id);
    assertThat(workshopsOf(forwarded)).containsExactly(first.id);
    assertThat(workshopsOf(next)).hasSize(1);
  }

  @Test
  void anAccountThatOpensItsUsedLinkStaysSignedInAndGetsTheSeat() {
    String token = invite(first, "Ada");
    Client onPhone = enter(Client.nobody(), token);
    Client account = register(Client.nobody());

    Answer opened = open(account, token);

    assertThat(opened.ok().at("/user/id").asText()).isEqualTo(account.id());
    assertThat(opened.response().header(Routes.SIGNED_IN_HEADER)).isNull();
    assertThat(seatOf(first, account)).isEqualTo(onPhone.id());
    open(INSTRUCTOR, token).refused(ErrorCode.FORBIDDEN);
  }

  @Test
  void anInstructorCannotTakeAColleaguesUnusedLink() {
    Client asGuest = enter(Client.nobody(), invite(first, "Gil", Client.newEmail(), "instructor"));
    String token = invite(first, "Cora", email, "instructor");

    open(INSTRUCTOR, token).refused(ErrorCode.FORBIDDEN);
    open(asGuest, token).refused(ErrorCode.FORBIDDEN);

    Client cora = register(Client.nobody());
    open(cora, token).ok();
    assertThat(cora.get(first.path("")).ok().path("role").asText()).isEqualTo("instructor");
  }

  @Test
  void someoneListedWhoHasNoSeatYetCannotTakeAnothersLink() {
    String own = invite(first, "Alan", email, "instructor");
    String colleagues = invite(first, "Bea", Client.newEmail(), "instructor");
    Client alan = register(Client.nobody());

    open(alan, colleagues).refused(ErrorCode.FORBIDDEN);

    open(alan, own).ok();
    open(Client.nobody(), colleagues).ok();
  }

  @Test
  void aGuestOnTheStaffCannotTakeALinkByClaimingToBeSomeoneElse() {
    first.command(INSTRUCTOR, "role_set", "user_id", guest.id(), "role", "instructor").ok();
    String token = invite(first, "Bea", Client.newEmail(), "instructor");

    guest
        .post("/auth/personal-link", Map.of("token", token, "same_person", false))
        .refused(ErrorCode.FORBIDDEN);
  }

  @Test
  void someoneWhoseSeatsWereMergedReturnsToTheOneThatStayedWithItsMute() {
    first.join(register(Client.nobody())).ok();
    first.command(guest, "chat", "content", "Hello").ok();
    Client account = logIn(guest);
    first.settle();
    first.command(INSTRUCTOR, "mute", "user_id", guest.id()).ok();

    account.post(first.path("/leave")).ok();
    first.join(account).ok();

    assertThat(seatOf(first, account)).isEqualTo(guest.id());
    first.command(account, "chat", "content", "Again").refused(ErrorCode.MUTED);
  }

  @Test
  void aGuestInstructorWhoRegistersOwnsTheCopyThatTheyMake() {
    first.command(INSTRUCTOR, "role_set", "user_id", guest.id(), "role", "instructor").ok();
    Client account = register(guest);

    Room copy = new Room(account.post(first.path("/duplicate"), Map.of()).ok());

    assertThat(seatOf(copy, account)).isEqualTo(account.id());
  }

  @Test
  void aBanFollowsWhetherOrNotTheAccountHasASeat() {
    Room second = Room.empty();
    second.joinAsGuest(guest, "Gus").ok();
    second.join(register(Client.nobody())).ok();
    List.of(first, second)
        .forEach(room -> room.command(INSTRUCTOR, "ban", "user_id", guest.id()).ok());

    Client account = logIn(guest);

    assertThat(workshopsOf(account)).isEmpty();
    first.join(account).refused(ErrorCode.BANNED);
    second.join(account).refused(ErrorCode.BANNED);
    open(account, invite(first, "Gustav")).refused(ErrorCode.BANNED);
  }

  @Test
  void ofTwoSeatsInOneWorkshopTheOneWithTheWorkStays() {
    first.join(register(Client.nobody())).ok();
    first.command(guest, "chat", "content", "Hello").ok();

    Client account = logIn(guest);

    assertThat(seatOf(first, account)).isEqualTo(guest.id());
    assertThat(workshopsOf(account)).containsExactly(first.id);
    assertThat(first.all(INSTRUCTOR, "/participants"))
        .filteredOn(person -> person.path("left_at").isNull())
        .hasSize(2);
  }

  @Test
  void theMuteOfAnAnonymousAuthorFollowsUnseenAndCanBeLifted() {
    Client account = register(Client.nobody());
    first.join(account).ok();
    first.command(account, "chat", "content", "Hello").ok();
    first.command(guest, "question", "content", "Why?", "anonymous", true).ok();
    String question = first.all(INSTRUCTOR, "/questions").get(0).path("id").asText();
    first.command(INSTRUCTOR, "mute", "message_id", question).ok();
    JsonNode sanctions = first.snapshot(INSTRUCTOR).at("/payload/sanctions");

    logIn(guest);

    assertThat(seatOf(first, account)).isEqualTo(account.id());
    first.command(account, "chat", "content", "Again").refused(ErrorCode.MUTED);
    assertThat(first.snapshot(INSTRUCTOR).at("/payload/sanctions")).hasSize(1).isEqualTo(sanctions);
    first.command(INSTRUCTOR, "unmute", "message_id", question).ok();
    first.command(account, "chat", "content", "Again").ok();
  }

  @Test
  void deletingTheAccountErasesTheGuestsThatItWas() {
    String name = "Zed " + UUID.randomUUID();
    Room second = Room.empty();
    String token = invite(second, name);
    Client both = Client.signedIn(first.joinAsGuest(enter(Client.nobody(), token), name));
    Client account = register(both);
    List.of(first, second).forEach(room -> room.command(account, "chat", "content", "Hello").ok());

    account.post("/auth/delete-account", Map.of("password", PASSWORD)).ok();

    await().untilAsserted(() -> assertThat(Database.tablesHolding(name)).isEmpty());
    assertThat(Database.tablesHolding(account.id())).doesNotContain("held_seats");
    open(Client.nobody(), token).refused(ErrorCode.UNKNOWN_LINK);
    assertThat(workshopsOf(guest)).containsExactly(first.id);
  }
}

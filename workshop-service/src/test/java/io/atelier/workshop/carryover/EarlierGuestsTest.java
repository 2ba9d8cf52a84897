package io.atelier.workshop.carryover;

import static io.atelier.workshop.support.Client.PASSWORD;
import static io.atelier.workshop.support.Links.enter;
import static io.atelier.workshop.support.Links.invite;
import static io.atelier.workshop.support.Links.open;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EarlierGuestsTest {
  private final String email = Client.newEmail();
  private Room room;
  private Answer joined;
  private Client guest;

  @BeforeEach
  void joinAsGuest() {
    room = Room.empty();
    joined = room.joinAsGuest(Client.nobody(), "Gus");
    guest = Client.signedIn(joined);
  }

  private Client register(Client browser) {
    return Client.signedIn(
        browser.post(
            "/auth/register", Map.of("email", email, "password", PASSWORD, "name", "Gustav")));
  }

  private static Map<String, JsonNode> deviceLink(Client of) {
    return Map.of("token", of.post("/auth/device-link").ok().path("token"));
  }

  private static void take(String step, Client account) {
    String asAdmin = "/admin/accounts/" + account.id() + "/" + step;
    switch (step) {
      case "logout-others" -> account.post("/auth/logout-others").ok();
      case "password" ->
          account
              .post(
                  "/auth/password", Map.of("current_password", PASSWORD, "new_password", PASSWORD))
              .ok();
      case "reset-link" ->
          Client.nobody()
              .post(
                  "/auth/reset",
                  Map.of(
                      "token",
                      Client.admin().post(asAdmin).ok().path("token"),
                      "password",
                      PASSWORD))
              .ok();
      default -> Client.admin().post(asAdmin).ok();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"logout-others", "password", "reset-link", "disable"})
  void anAccountsSignInsEndWithThoseOfEveryGuestThatItWas(String step) {
    Room byLink = Room.empty();
    Answer linkGuest = open(Client.nobody(), invite(byLink, "Gus"));
    Answer holder = Room.empty().joinAsGuest(Client.signedIn(linkGuest), "Gus");
    Answer bothDevices = guest.post("/auth/device", deviceLink(Client.signedIn(holder)));
    Map<String, JsonNode> unusedLink = deviceLink(guest);
    Answer bystander = room.joinAsGuest(Client.nobody(), "Bo");
    List<Answer> earlier = List.of(joined, linkGuest, holder, bothDevices);
    Client account = register(Client.signedIn(bothDevices));
    assertThat(earlier).as("after registering").allMatch(Client::isValid);

    take(step, account);

    assertThat(earlier).noneMatch(Client::isValid);
    Client.nobody().post("/auth/device", unusedLink).refused(ErrorCode.UNKNOWN_LINK);
    assertThat(Client.isValid(bystander)).isTrue();
    assertThat(account.get("/workshops").ok().path("items")).hasSize(3);
  }

  @Test
  void aWorkshopThatTheGuestJoinedLaterOnAnotherDeviceIsNotLost() {
    Client account = register(guest);
    Room later = Room.empty();
    later.joinAsGuest(guest, "Gus").ok();

    assertThat(account.post("/auth/logout-others").ok().path("ended").asInt()).isEqualTo(2);

    account.get(later.path("")).ok();
  }

  @Test
  void aGuestWhoHasTakenTheirSeatsBackIsNoLongerTheAccountsToSignOut() {
    Client account = register(guest);
    guest.post("/auth/logout-others").ok();

    account.post("/auth/logout-others").ok();

    assertThat(Client.isValid(joined)).isTrue();
    account.get(room.path("")).refused(ErrorCode.NOT_FOUND);
  }

  @Test
  void aForwardedLinkCannotSignOutAGuestWhoCameByTheCode() {
    String token = invite(room, "Gus");
    enter(guest, token);

    register(enter(Client.nobody(), token)).post("/auth/logout-others").ok();

    assertThat(Client.isValid(joined)).isTrue();
  }
}

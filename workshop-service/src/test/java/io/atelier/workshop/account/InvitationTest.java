package io.atelier.workshop.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InvitationTest {
  @Inject Input input;
  @Inject Accounts accounts;
  @Inject PasswordThreads threads;
  @Inject Settings settings;

  /** Starting the service again with another setting would take longer than all these tests. */
  private String register(Settings.SignUp signUp, String email, JsonNode invitation) {
    Settings changed =
        (Settings)
            Proxy.newProxyInstance(
                Settings.class.getClassLoader(),
                new Class<?>[] {Settings.class},
                (proxy, method, arguments) ->
                    method.getName().equals("signUp") ? signUp : method.invoke(settings));
    try {
      new AccountResource(
              new CurrentCaller(), input, accounts, threads, new OpaqueTokens(), changed)
          .register(
              new AccountResource.Registration(
                  email, Client.PASSWORD, "Ada", invitation.path("token").textValue(), null))
          .toCompletableFuture()
          .join();
      return "registered";
    } catch (RuntimeException failure) {
      return GroupCommit.refusalOf(failure).code().wireName();
    }
  }

  private String register(JsonNode invitation) {
    return register(Settings.SignUp.INVITATION, Client.newEmail(), invitation);
  }

  @Test
  void anInvitationAdmitsAsManyAsItSaysAndAFailedTryUsesNone() {
    Client admin = Client.admin();
    JsonNode invitation =
        admin.post("/admin/invitations", Map.of("note", "Tutors", "uses", 2)).ok();

    assertThat(register(Room.object())).isEqualTo("invitation_required");
    assertThat(register(Settings.SignUp.CLOSED, Client.newEmail(), invitation))
        .isEqualTo("sign_up_closed");
    assertThat(register(Settings.SignUp.INVITATION, "admin@example.org", invitation))
        .isEqualTo("email_taken");
    assertThat(Room.column(admin.get("/admin/invitations").ok().path("items"), "/note"))
        .contains("Tutors");
    assertThat(List.of(register(invitation), register(invitation), register(invitation)))
        .containsExactly("registered", "registered", "unknown_link");
    assertThat(Room.column(admin.get("/admin/invitations").ok().path("items"), "/note"))
        .doesNotContain("Tutors");
  }

  @Test
  void aRevokedInvitationAdmitsNobody() {
    Client admin = Client.admin();
    JsonNode invitation = admin.post("/admin/invitations", Map.of()).ok();

    admin.send("DELETE", "/admin/invitations/" + invitation.path("id").asText(), null).ok();

    assertThat(register(invitation)).isEqualTo("unknown_link");
  }
}

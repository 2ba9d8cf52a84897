package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Installation.Shared.class)
@Tag("deployment")
class LogsIT {
  private static final List<String> KINDS = List.of("gateway", "workshop", "realtime");

  private final Installation installation;
  private final String email = UUID.randomUUID() + "@example.org";
  private final Person instructor;
  private final Workshop workshop;

  LogsIT(Installation installation) {
    this.installation = installation;
    instructor = installation.site().register("Grace Hopper", email);
    workshop = instructor.createWorkshop();
  }

  @Test
  void everyLineIsJsonAndNamesItsService() throws IOException {
    for (String kind : KINDS) {
      assertThat(installation.log(kind))
          .isNotEmpty()
          .allSatisfy(
              line -> {
                JsonNode entry = Http.parse(line);
                assertThat(entry.path("service").asText()).isEqualTo(kind + "-service");
                assertThat(entry.fieldNames())
                    .toIterable()
                    .contains("timestamp", "level", "message");
              });
    }
  }

  @Test
  void theIdInAResponseFindsItsRequestInBothServices() {
    String id = idOf(instructor.command(workshop, Commands.chat("By HTTP")));

    assertThat(await("gateway", withId(id)).at("/mdc/status").asText()).isEqualTo("200");
    await("workshop", withId(id).and(onRoute("/api/v1/workshops/{id}/commands")));
  }

  @Test
  void anUpgradeHasOneIdInAllThreeServices() throws IOException {
    // The gateway learns a sign-in's token as it is made, but must look up a new API token.
    String token =
        instructor
            .post("auth/tokens", Map.of("name", "A script"))
            .expect(201)
            .path("token")
            .asText();
    int before = installation.log("realtime").size();
    new Person(instructor.site(), instructor.id(), instructor.name(), token)
        .enter(workshop)
        .close();

    String id =
        await("realtime", before, onRoute("/api/v1/workshops/{id}/ws"))
            .at("/mdc/request_id")
            .asText();
    assertThat(await("gateway", withId(id)).at("/mdc/status").asText()).isEqualTo("101");
    await("workshop", withId(id));
  }

  @Test
  void aBatchOfCommandsHasOneIdInBothServices() throws IOException {
    int before = installation.log("realtime").size();
    try (RoomSocket socket = instructor.enter(workshop)) {
      socket.ask(Commands.chat("By socket"));
    }

    Predicate<JsonNode> batch = onRoute("/internal/workshops/{id}/commands");
    await(
        "workshop",
        batch.and(withId(await("realtime", before, batch).at("/mdc/request_id").asText())));
  }

  @Test
  void noLineOrSpanHoldsASecretOrWhatPeopleWroteEvenAfterAFault() throws IOException {
    String text = "confidential-" + UUID.randomUUID();
    Person guest = installation.site().guest(workshop, "Ada Lovelace");
    installation.site().logIn(email, Site.PASSWORD);
    guest.get("join/" + workshop.joinCode()).expect(200);
    guest.get("nowhere/" + text + "?q=" + text).expect(404);
    guest.post(workshop.path("commands"), List.of(text));
    guest.command(workshop, Commands.message(text, text));
    Answer failed;
    try (RoomSocket socket = guest.enter(workshop)) {
      socket.ask(Commands.chat(text));
      socket.ask(Commands.chat(text.repeat(1_000)));
      sql("alter table messages add constraint broken check (false) not valid");
      try {
        assertThat(socket.ask(Commands.chat(text)).path("code").asText())
            .isEqualTo("internal_error");
        failed = guest.command(workshop, Commands.chat(text));
      } finally {
        sql("alter table messages drop constraint broken");
      }
    }
    failed.expect(500);
    await("workshop", entry -> entry.path("stackTrace").asText().contains("\"broken\""));
    for (String kind : List.of("gateway", "workshop")) {
      await(
          kind, withId(idOf(failed)).and(entry -> entry.at("/mdc/status").asText().equals("500")));
      installation.collector.await(
          kind + "-service", span -> span.attribute("request_id").equals(idOf(failed)));
    }

    List<String> secrets =
        new ArrayList<>(
            List.of(
                text,
                guest.token(),
                instructor.token(),
                Site.PASSWORD,
                email,
                "Lovelace",
                workshop.joinCode(),
                Installation.API_KEY,
                // How every JWT begins.
                "eyJhbGci"));
    for (String name :
        List.of(
            "identity-key",
            "service-token",
            "admin-password",
            "postgres-password",
            "redis-password")) {
      secrets.add(installation.secret(name));
    }
    List<String> output = new ArrayList<>();
    for (String kind : KINDS) {
      output.addAll(installation.log(kind));
    }
    output.addAll(Files.readAllLines(installation.data.resolve("logs/postgres.log")));
    installation.collector.spans().forEach(exported -> output.add(exported.span().toString()));
    assertThat(output.stream().filter(line -> secrets.stream().anyMatch(line::contains))).isEmpty();
  }

  private void sql(String statement) throws IOException {
    int port =
        installation.run().children().stream()
            .filter(child -> child.kind().equals("postgres"))
            .findAny()
            .orElseThrow()
            .port();
    new Shell(
            installation.folder,
            OwnPostgres.clientVariables(port, installation.secret("postgres-password")))
        .run("psql --command \"$1\"", statement);
  }

  private static String idOf(Answer answer) {
    return answer.headers().firstValue("X-Request-Id").orElseThrow();
  }

  private static Predicate<JsonNode> withId(String id) {
    return entry -> entry.at("/mdc/request_id").asText().equals(id);
  }

  private static Predicate<JsonNode> onRoute(String route) {
    return entry -> entry.at("/mdc/route").asText().equals(route);
  }

  private JsonNode await(String kind, Predicate<JsonNode> wanted) {
    return await(kind, 0, wanted);
  }

  private JsonNode await(String kind, int skipped, Predicate<JsonNode> wanted) {
    return Waits.eventually("a line in the log of " + kind)
        .until(
            () ->
                installation.log(kind).stream()
                    .skip(skipped)
                    .map(Http::parse)
                    .filter(wanted)
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }
}

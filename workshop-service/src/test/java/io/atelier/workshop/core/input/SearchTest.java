package io.atelier.workshop.core.input;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.column;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.atelier.protocol.Json;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SearchTest {
  @Inject SearchKeys keys;

  @Test
  void itFindsWhatTheWebClientFinds() throws IOException {
    JsonNode cases = cases();

    assertThat(cases).isNotEmpty();
    for (JsonNode person : cases) {
      String name = person.path("name").asText();
      Predicate<String> finds = typed -> Search.of(typed).finds(name);
      assertThat(List.of("", name)).allMatch(finds);
      assertThat(column(person.path("foundBy"), "")).as(name).isNotEmpty().allMatch(finds);
      assertThat(column(person.path("notBy"), "")).as(name).isNotEmpty().noneMatch(finds);
    }
  }

  @ParameterizedTest
  @CsvSource({"Søren Groß-O’Hara, o'hara SOREN gross", "山田　ハナ, 山田はな"})
  void everyListHasTheRule(String name, String typed) {
    Room room = Room.staffed();
    Client person = Client.register(name);
    room.join(person).ok();
    Database.update("update participants set name_key = '' where workshop_id = ?::uuid", room.id);
    INSTRUCTOR
        .post(room.path("/roster"), "name,email\nBo,b@example.org\n" + name + ",a@example.org")
        .ok();
    String exercise = idOf(room, "exercise_create", "title", "Sort");
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", exercise).ok();
    keys.round();

    for (String list :
        List.of("/participants", "/unplaced", "/exercises/" + exercise + "/people")) {
      assertThat(column(room.all(INSTRUCTOR, list + query(typed)), "/name"))
          .as(list)
          .containsExactly(name);
    }
    assertThat(column(room.all(INSTRUCTOR, "/roster" + query(typed + " A@example")), "/email"))
        .containsExactly("a@example.org");
    Client admin = Client.admin();
    assertThat(column(admin.get("/admin/accounts" + query(typed)).ok().path("items"), "/name"))
        .containsExactly(name);
    assertThat(admin.get("/admin/accounts" + query(typed + " nobody")).ok().path("items"))
        .isEmpty();

    idOf(room, "team_create", "name", "Wrens");
    idOf(room, "team_create", "name", name);
    String owls = idOf(room, "team_create", "name", "Owls");
    room.command(INSTRUCTOR, "team_assign", "team_id", owls, "user_ids", List.of(person.id())).ok();
    assertThat(column(room.all(INSTRUCTOR, "/teams" + query(typed)), "/name"))
        .containsExactly(name, "Owls");
  }

  @Test
  void theDatabasePicksEveryRowThatTheRuleFinds() throws IOException {
    ArrayNode cases = (ArrayNode) cases();
    cases.add(
        Room.object(
            "name",
            "100%_a\\b -.",
            "foundBy",
            List.of("%_A\\B", "\\", "-."),
            "notBy",
            List.of("1%b", "1_0", "--")));
    for (JsonNode person : cases) {
      String key = Search.storedKey(person.path("name").asText(), null);
      Predicate<String> picks =
          typed ->
              !Database.column(
                      "select 1 from (select ?::text as search_key) t where " + Search.CANDIDATE,
                      key,
                      Search.of(typed).patterns())
                  .isEmpty();
      assertThat(column(person.path("foundBy"), "")).as(key).allMatch(picks);
      assertThat(column(person.path("notBy"), "")).as(key).noneMatch(picks);
    }
  }

  @ParameterizedTest
  @CsvSource({"participants, /participants", "roster_entries, /roster", "users, /admin/accounts"})
  void aNameThatAnOlderVersionChangesIsFoundAndLeavesNoKeyBehind(String table, String list) {
    String before = UUID.randomUUID().toString();
    String after = UUID.randomUUID().toString();
    Room room = Room.empty();
    room.join(Client.register(before)).ok();
    INSTRUCTOR
        .post(room.path("/roster?columns=name,email"), "name,email\n" + before + ",a@example.org")
        .ok();
    Client reader = table.equals("users") ? Client.admin() : INSTRUCTOR;
    String search = (table.equals("users") ? list : room.path(list)) + query("zoe " + after);
    String keyed = "select name from %s where strpos(search_key, ?) > 0".formatted(table);
    awaitKey(keyed, before);

    Database.update(
        "update %s set name = ? where name = ?".formatted(table), "Zoë " + after, before);

    assertThat(Database.column(keyed, before)).isEmpty();
    assertThat(reader.get(search).ok().path("items")).hasSize(1);
    awaitKey(keyed, after);
    assertThat(reader.get(search).ok().path("items")).hasSize(1);
    // The list reads no row that its key rules out.
    Database.update(
        "update %s set search_key = '' where name = ?".formatted(table), "Zoë " + after);
    assertThat(reader.get(search).ok().path("items")).isEmpty();
  }

  private void awaitKey(String query, String name) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(
            () -> {
              keys.round();
              return !Database.column(query, name).isEmpty();
            });
  }

  private static JsonNode cases() throws IOException {
    return Json.MAPPER.readTree(Files.readString(Path.of("../web/src/ui/searchCases.json")));
  }

  @Test
  void aSearchPagesThroughAListLongerThanItsSteps() {
    Room room = Room.empty();
    Database.update(
        """
        insert into roster_entries (workshop_id, email, name, role, tags, pending)
        select ?::uuid, n || '@example.org', case when n % 1000 < 2 then 'Zoë' end, 'ATTENDEE', '', false
        from generate_series(1, 3000) n
        """,
        room.id);

    assertThat(column(room.all(INSTRUCTOR, "/roster?q=zoe&limit=2"), "/email"))
        .map(email -> email.replace("@example.org", ""))
        .containsExactly("1", "1000", "1001", "2000", "2001", "3000");
  }

  private static String idOf(Room room, String type, Object... namesAndValues) {
    return room.command(INSTRUCTOR, type, namesAndValues).ok().at("/result/id").asText();
  }

  private static String query(String typed) {
    return "?q=" + URLEncoder.encode(typed, UTF_8);
  }
}

package io.atelier.workshop.core.input;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.column;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SearchTest {
  @Test
  void itFindsWhatTheWebClientFinds() throws IOException {
    JsonNode cases =
        Json.MAPPER.readTree(Files.readString(Path.of("../web/src/ui/searchCases.json")));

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
  void everyListHasTheRuleWhateverKeyAnotherVersionStored(String name, String typed) {
    Room room = Room.staffed();
    Client person = Client.register(name);
    room.join(person).ok();
    Database.update("update participants set name_key = '' where workshop_id = ?::uuid", room.id);
    INSTRUCTOR
        .post(room.path("/roster"), "name,email\nBo,b@example.org\n" + name + ",a@example.org")
        .ok();
    String exercise = idOf(room, "exercise_create", "title", "Sort");
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", exercise).ok();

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

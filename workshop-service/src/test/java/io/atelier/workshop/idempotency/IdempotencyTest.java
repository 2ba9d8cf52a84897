package io.atelier.workshop.idempotency;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyTest {
  private final String key = UUID.randomUUID().toString();

  private static List<String> ids(List<Answer> answers, String pointer) {
    return answers.stream().map(answer -> answer.ok().at(pointer).asText()).distinct().toList();
  }

  @Test
  void racingRequestsMakeOneWorkshopAndOneCopy() {
    Client person = Client.register("Ina");

    List<String> made =
        ids(AtOnce.run(6, i -> person.withKey(key).post("/workshops", Room.details())), "/id");
    String duplicate = "/workshops/" + made.get(0) + "/duplicate";
    Client copier = person.withKey("copy");
    List<Answer> copies =
        new ArrayList<>(
            AtOnce.run(2, i -> copier.post(duplicate, "{\"title\":\"B\",\"description\":\"\"}")));
    copies.add(copier.post(duplicate, "{\"description\": \"\", \"title\": \"B\"}"));

    assertThat(made).hasSize(1);
    assertThat(ids(copies, "/id")).hasSize(1);
    assertThat(person.get("/workshops").ok().path("items")).hasSize(2);
  }

  @Test
  void aKeyIsOnePersonsForOneRequestUntilItExpires() {
    Client keyed = INSTRUCTOR.withKey(key);
    keyed.post("/workshops", Room.details("title", "")).invalid("title");
    Room room = new Room(keyed.post("/workshops", Room.details()).ok());

    keyed.post("/workshops", Room.details("title", "Other")).refused(ErrorCode.INVALID_TRANSITION);
    keyed.post(room.path("/duplicate"), Room.details()).refused(ErrorCode.INVALID_TRANSITION);
    assertThat(new Room(Room.OTHER.withKey(key).post("/workshops", Room.details()).ok()).id)
        .isNotEqualTo(room.id);
    INSTRUCTOR
        .withKey("k".repeat(256))
        .post("/workshops", Room.details())
        .invalid("Idempotency-Key");
    Database.update("update idempotency_keys set expires_at = now()");
    assertThat(new Room(keyed.post("/workshops", Room.details()).ok()).id).isNotEqualTo(room.id);
  }

  @Test
  void racingJoinsMakeOneGuestInTheLastSeatAndStoreNoSecret() {
    Room room = Room.empty("max_participants", 1);

    List<Answer> answers =
        AtOnce.run(12, i -> room.joinAsGuest(Client.nobody().withKey(key), "Gus"));

    assertThat(ids(answers, "/user/id")).hasSize(1);
    assertThat(answers).allMatch(Client::isValid);
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(2);
    assertThat(Database.tablesHolding(key)).isEmpty();
    assertThat(Database.tablesHolding(answers.get(0).ok().path("token").asText())).isEmpty();
    room.joinAsGuest(Client.nobody().withKey(key), "Gwen").refused(ErrorCode.INVALID_TRANSITION);
    room.command(INSTRUCTOR, "ban", "user_id", ids(answers, "/user/id").get(0)).ok();
    room.joinAsGuest(Client.nobody().withKey(key), "Gus").refused(ErrorCode.BANNED);
  }

  @Test
  void aKeyThatCouldBeGuessedSignsNobodyInFromElsewhere() {
    Room room = Room.empty();
    Client here = Client.nobody().withKey("1");

    assertThat(
            ids(
                List.of(
                    room.joinAsGuest(here, "Gus"),
                    room.joinAsGuest(here, "Gus"),
                    room.joinAsGuest(Client.nobody().withKey("1"), "Gus")),
                "/user/id"))
        .hasSize(2);
  }
}

package io.atelier.workshop.agenda;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.column;
import static io.atelier.workshop.support.Room.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutlineTest {
  private Room room;

  @BeforeEach
  void createRoom() {
    room = Room.empty();
  }

  private Answer add(List<?> items) {
    return room.command(INSTRUCTOR, "agenda_add_all", "items", items);
  }

  private JsonNode agenda() {
    return room.snapshot(INSTRUCTOR).findPath("agenda").path("items");
  }

  @Test
  void theItemsFollowThoseThatAreThereInTheirOrder() {
    AgendaFeature.addItem(room, "title", "Welcome");
    add(List.of(object("title", "Pipes"), object("title", "Lunch", "minutes", 60, "cue", "break")))
        .ok();
    assertThat(column(agenda(), "/title")).containsExactly("Welcome", "Pipes", "Lunch");
    assertThat(agenda().at("/2/minutes").asInt()).isEqualTo(60);
  }

  @Test
  void aFaultyItemIsNamedAndNoneIsAdded() {
    JsonNode good = object("title", "Pipes");
    add(List.of(good, object("title", "x".repeat(121)))).invalid("items[1].title");
    add(List.of(good, object("title", "Tea", "cue", "break"))).invalid("items[1].minutes");
    assertThat(agenda()).isEmpty();
  }

  @Test
  void anOutlineThatDoesNotFitAddsNothing() {
    add(Collections.nCopies(199, object("title", "Pipes"))).ok();
    add(Collections.nCopies(2, object("title", "Loops"))).refused(ErrorCode.LIMIT_REACHED);
    assertThat(agenda()).hasSize(199);
  }
}

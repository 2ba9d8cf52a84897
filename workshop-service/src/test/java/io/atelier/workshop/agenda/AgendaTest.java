package io.atelier.workshop.agenda;

import static io.atelier.workshop.agenda.AgendaFeature.addItem;
import static io.atelier.workshop.agenda.AgendaFeature.goToNew;
import static io.atelier.workshop.agenda.AgendaFeature.takeBreak;
import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static io.atelier.workshop.support.Room.column;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AgendaTest {
  private Room room;

  @BeforeEach
  void enter() {
    room = Room.staffed();
  }

  @Test
  void itemsKeepTheirOrderThroughMovesAndDeletions() {
    String first = addItem(room, "title", "A");
    String second = addItem(room, "title", "B");
    String third = addItem(room, "title", "C");
    lead("agenda_move", "item_id", third, "position", 0);
    lead("agenda_delete", "item_id", first);
    addItem(room, "title", "D");
    assertThat(column(agenda().path("items"), "/title")).containsExactly("C", "B", "D");

    lead("agenda_move", "item_id", second, "position", 99);
    assertThat(column(agenda().path("items"), "/title")).containsExactly("C", "D", "B");
    assertThat(lastEvent().at("/payload/position").asInt()).isEqualTo(2);
  }

  @Test
  void reachingABreakStartsItsCountdownOnceAndMovingOnEndsIt() {
    String coffee = addItem(room, "title", "Coffee", "cue", "break", "minutes", 10);
    lead("agenda_go", "item_id", coffee);
    Instant since = Instant.parse(agenda().at("/current/since").asText());
    lead("agenda_go", "item_id", coffee);
    assertThat(breakEnd()).isEqualTo(since.plusSeconds(600));

    lead("cue_extend", "seconds", 90);
    assertThat(breakEnd()).isEqualTo(since.plusSeconds(690));

    goToNew(room, "Loops");
    assertThat(agenda().path("cue").isNull()).isTrue();
    room.command(INSTRUCTOR, "cue_extend", "seconds", 60).refused(ErrorCode.INVALID_TRANSITION);
  }

  @Test
  void aDeadlineThatHasPassedIsExtendedFromNow() {
    Instant now = Instant.parse("2030-01-01T09:00:00Z");

    assertThat(Deadlines.extend(now.minusSeconds(500), now, 60, 60)).isEqualTo(now.plusSeconds(60));
  }

  @Test
  void theEndOfTheWorkshopLeavesNoCueAndNoCurrentItem() {
    lead("start");
    goToNew(room, "Pipes");
    takeBreak(room);
    lead("end");

    assertThat(List.of(agenda().path("cue"), agenda().path("current"))).allMatch(JsonNode::isNull);
    assertThat(agenda().path("items")).hasSize(1);
  }

  @Test
  void aQuestionIsFiledWhereItWasAskedEvenIfItIsApprovedLater() {
    room.command(ATTENDEE, "question", "content", "Early").ok();
    String pipes = goToNew(room, "Pipes");
    lead("question_approval_set", "approval", true);
    String waiting =
        room.command(ATTENDEE, "question", "content", "Why?").ok().at("/result/id").asText();
    String loops = goToNew(room, "Loops");
    lead("question", "content", "All clear?");
    long before = room.head();
    lead("question_approve", "question_id", waiting);

    List<JsonNode> events = room.events(OTHER, before);
    assertThat(column(events, "/type")).containsExactly("question_filed", "message");
    assertThat(events.get(0).at("/payload/agenda_item_id").asText()).isEqualTo(pipes);
    assertThat(column(room.all(OTHER, "/questions"), "/agenda_item_id"))
        .containsExactly(pipes, loops, "null");
    assertThat(column(room.all(OTHER, "/questions?agenda_item_id=" + pipes), "/content"))
        .containsExactly("Why?");
    OTHER.get(room.path("/questions?agenda_item_id=x")).invalid("agenda_item_id");
  }

  @Test
  void badInputIsRefusedByNameAndChangesNothing() {
    String id = addItem(room, "title", "Pipes");
    takeBreak(room);
    JsonNode before = room.snapshot(INSTRUCTOR);

    room.command(INSTRUCTOR, "agenda_add", "title", " ").invalid("title");
    room.command(INSTRUCTOR, "agenda_add", "title", "A", "minutes", 0).invalid("minutes");
    room.command(INSTRUCTOR, "agenda_edit", "title", "A").invalid("item_id");
    room.command(INSTRUCTOR, "agenda_edit", "item_id", id, "title", "A", "cue", "break")
        .invalid("minutes");
    room.command(INSTRUCTOR, "agenda_move", "item_id", id, "position", -1).invalid("position");
    room.command(INSTRUCTOR, "cue_set").invalid("kind");
    room.command(INSTRUCTOR, "cue_set", "kind", "dance").invalid("kind");
    room.command(INSTRUCTOR, "cue_set", "kind", "break").invalid("seconds");
    room.command(INSTRUCTOR, "cue_set", "kind", "watch", "seconds", 5).invalid("seconds");
    room.command(INSTRUCTOR, "cue_extend", "seconds", 86_400).invalid("seconds");
    Room.empty().command(INSTRUCTOR, "agenda_go", "item_id", id).refused(ErrorCode.NOT_FOUND);
    assertThat(room.snapshot(INSTRUCTOR)).isEqualTo(before);
  }

  @Test
  void anAgendaHasABound() {
    Map<String, String> add = Map.of("type", "agenda_add", "title", "x");
    // In several commits, since each has a deadline that a busy machine could miss.
    for (int added = 0; added < AgendaEditCommands.MAX_ITEMS; added += 20) {
      room.forward(INSTRUCTOR, "c" + added, Collections.nCopies(20, add));
    }

    room.command(INSTRUCTOR, "agenda_add", "title", "x").refused(ErrorCode.LIMIT_REACHED);
    assertThat(agenda().path("items")).hasSize(AgendaEditCommands.MAX_ITEMS);
  }

  private void lead(String type, Object... namesAndValues) {
    room.command(INSTRUCTOR, type, namesAndValues).ok();
  }

  private JsonNode agenda() {
    return room.snapshot(ATTENDEE).at("/payload/agenda");
  }

  private Instant breakEnd() {
    return Instant.parse(agenda().at("/cue/ends_at").asText());
  }

  private JsonNode lastEvent() {
    return room.events(ATTENDEE, room.head() - 1).get(0);
  }
}

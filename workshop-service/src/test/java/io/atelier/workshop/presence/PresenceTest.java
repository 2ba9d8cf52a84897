package io.atelier.workshop.presence;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.internal.Heads;
import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.NodeReport.Visit;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PresenceTest {
  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject NodeVisits nodeVisits;

  private final String nodeA = UUID.randomUUID().toString();
  private final String nodeB = UUID.randomUUID().toString();
  private Room room;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  private boolean report(
      String node, long number, boolean complete, List<Client> arrived, List<Client> departed) {
    NodeReport report =
        new NodeReport(
            node, number, complete, false, visits(arrived), visits(departed), arrived.size());
    return Client.service().post(Routes.NODE_REPORTS, report).ok().path("accepted").asBoolean();
  }

  private List<Visit> visits(List<Client> people) {
    return people.stream().map(person -> new Visit(room.id, person.id())).toList();
  }

  private JsonNode presence() {
    return Client.service().get(Routes.of(Routes.PRESENCE, room.id)).ok();
  }

  private List<String> online() {
    return Room.column(presence().path("users"), "/name");
  }

  private long version() {
    JsonNode heads =
        Client.service().post(Routes.HEADS, new Heads.Request(List.of(room.id, "gone"))).ok();
    assertThat(heads.path("workshops").size()).isOne();
    return heads.at("/workshops/" + room.id + "/presence_version").asLong();
  }

  @Test
  void aPersonOnTwoNodesIsThereOnceUntilTheyLeaveBoth() {
    report(nodeA, 1, true, List.of(ATTENDEE), List.of());
    long version = version();

    report(nodeB, 1, true, List.of(ATTENDEE), List.of());
    report(nodeA, 2, false, List.of(), List.of(ATTENDEE));
    assertThat(online()).containsExactly("Ada");
    assertThat(version()).isEqualTo(version);

    report(nodeB, 2, false, List.of(), List.of(ATTENDEE));
    assertThat(online()).isEmpty();
    assertThat(version()).isGreaterThan(version);
  }

  @Test
  void attendanceHasOneStayForEachTimeSomeoneCame() {
    report(nodeA, 1, true, List.of(ATTENDEE), List.of());
    report(nodeA, 2, false, List.of(), List.of(ATTENDEE));
    report(nodeA, 3, false, List.of(ATTENDEE), List.of());

    List<JsonNode> stays = room.all(INSTRUCTOR, "/attendance?limit=1");

    assertThat(stays).map(stay -> stay.path("departed_at").isNull()).containsExactly(false, true);
    assertThat(Instant.parse(stays.get(0).path("departed_at").asText()))
        .isBetween(
            Instant.parse(stays.get(0).path("arrived_at").asText()),
            Instant.parse(stays.get(1).path("arrived_at").asText()));
  }

  @Test
  void aReportOutOfTurnChangesNothingAndACompleteOneSetsThingsRight() {
    assertThat(report(nodeA, 1, false, List.of(ATTENDEE), List.of())).isFalse();
    assertThat(report(nodeA, 2, true, List.of(ATTENDEE), List.of())).isTrue();
    assertThat(report(nodeA, 1, true, List.of(), List.of())).isTrue();
    assertThat(report(nodeA, 4, false, List.of(OTHER), List.of())).isFalse();
    assertThat(online()).containsExactly("Ada");

    report(nodeA, 5, true, List.of(OTHER), List.of());
    assertThat(online()).containsExactly("Otto");
  }

  @Test
  void aSilentNodesPeopleGoUnlessTheyAreElsewhere() {
    report(nodeA, 1, true, List.of(ATTENDEE, OTHER), List.of());
    report(nodeB, 1, true, List.of(OTHER), List.of());

    transactions.run(
        () -> sql.update("update realtime_nodes set expires_at = now() where id = ?", nodeA));
    transactions.run(nodeVisits::forgetSilentNodes);

    assertThat(online()).containsExactly("Otto");
  }

  @Test
  void aNewRoleOrALostSeatChangesTheList() {
    report(nodeA, 1, true, List.of(ATTENDEE, OTHER), List.of());
    long version = version();

    OTHER.post(room.path("/leave")).ok();
    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "moderator").ok();

    assertThat(Room.column(presence().path("users"), "/role")).containsExactly("moderator");
    assertThat(version()).isGreaterThan(version);
  }

  @Test
  void aReportMayNameAWorkshopThatWasDeleted() {
    INSTRUCTOR.send("DELETE", room.path(""), null).ok();
    assertThat(report(nodeA, 1, true, List.of(ATTENDEE), List.of())).isTrue();
  }

  @Test
  void aboveTwoHundredAttendeesGetACountAndStaffCanSearch() {
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("max_participants", 300)).ok();
    List<Client> crowd = new ArrayList<>(List.of(ATTENDEE));
    AtOnce.run(
            10,
            i -> IntStream.range(0, 20).mapToObj(j -> room.guest("Émile " + i + "-" + j)).toList())
        .forEach(crowd::addAll);

    report(nodeA, 1, true, crowd.subList(0, 200), List.of());
    assertThat(online()).hasSize(200);
    report(nodeA, 2, true, crowd, List.of());

    assertThat(presence().path("count").asInt()).isEqualTo(201);
    assertThat(online()).isEmpty();
    assertThat(Room.column(room.all(ATTENDEE, "/participants"), "/name"))
        .containsExactly("Ingrid", "Mo", "Ada");
    assertThat(room.all(INSTRUCTOR, "/participants?online=true")).hasSize(201);
    assertThat(room.all(INSTRUCTOR, "/participants?q=EMILE3-")).hasSize(20);
    assertThat(room.all(INSTRUCTOR, "/participants?q=%25")).isEmpty();
    assertThat(Client.admin().get("/admin/stats").ok().path("people").asInt())
        .isGreaterThanOrEqualTo(201);
  }
}

package io.atelier.workshop.team;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static io.atelier.workshop.support.Room.STRANGER;
import static io.atelier.workshop.support.Room.column;
import static io.atelier.workshop.support.Room.object;
import static io.atelier.workshop.team.TeamFeature.assign;
import static io.atelier.workshop.team.TeamFeature.team;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TeamEditTest {
  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject SessionFactory sessions;

  private Room room;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  private String teamOf(Client person) {
    return room.snapshot(person).at("/payload/me/team_id").textValue();
  }

  /** As the snapshot has them, which must be how many people are in fact in each. */
  private List<Integer> sizes() {
    room.settle();
    List<Integer> told =
        room.snapshot(INSTRUCTOR)
            .at("/payload/teams")
            .valueStream()
            .map(team -> team.path("member_count").asInt())
            .toList();
    String count =
        """
        select (select count(*) from participants where team_id = t.id and left_at is null)
        from teams t where workshop_id = ?::uuid order by number
        """;
    assertThat(told)
        .isEqualTo(transactions.call(() -> sql.list(count, row -> row.getInt(1), room.id)));
    return told;
  }

  private void seatCrowd(int count) {
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("max_participants", count + 10)).ok();
    transactions.run(
        () ->
            sql.update(
                """
                with crowd as (
                  insert into users (id, name, admin, created_at)
                  select gen_random_uuid(), 'Guest ' || n, false, now() from generate_series(1, ?) n
                  returning id, name)
                insert into participants (id, workshop_id, user_id, name, name_key, role, tags,
                  joined_at, view_since, commands_paid_until)
                select id, ?::uuid, id, name, lower(name), 'ATTENDEE', '', now(), 0, now() from crowd
                """,
                count,
                room.id));
  }

  @ParameterizedTest
  @CsvSource({"0,4,1", "1,2,1", "3,2,1", "5,2,2", "5,4,2", "8,4,2", "9,4,3", "5000,5,1000"})
  void noTeamIsOverItsSizeUnlessSomeoneWouldBeAlone(int people, int size, int teams) {
    assertThat(TeamAssigner.teamsFor(people, size)).isEqualTo(teams);
  }

  @Test
  void aThousandTeamsFromFiveThousandPeopleTakeTwoEventsAndFewStatements() {
    seatCrowd(4_998);
    long start = room.head();
    room.command(INSTRUCTOR, "teams_shuffle", "size", 4).refused(ErrorCode.LIMIT_REACHED);

    var statistics = sessions.getStatistics();
    statistics.clear();
    statistics.setStatisticsEnabled(true);
    room.command(INSTRUCTOR, "teams_shuffle", "size", 5, "call_url", "https://a.example/{n}").ok();
    statistics.setStatisticsEnabled(false);

    assertThat(statistics.getPrepareStatementCount()).isBetween(1L, 100L);
    assertThat(sizes()).hasSize(1_000).containsOnly(5);
    assertThat(room.head()).isEqualTo(start + 2);
    JsonNode own = room.events(ATTENDEE, start).get(0).at("/payload/teams");
    assertThat(own.size()).isOne();
    assertThat(own.at("/0/call_url").asText())
        .isEqualTo("https://a.example/" + own.at("/0/number"));
    room.command(INSTRUCTOR, "team_create").refused(ErrorCode.LIMIT_REACHED);
  }

  @Test
  void fillingEvensOutTheTeamsAndTellsOfEveryOne() {
    seatCrowd(238);
    team(room, ATTENDEE, OTHER);
    room.command(INSTRUCTOR, "team_create", "count", 119).ok();
    assertThat(room.all(INSTRUCTOR, "/unplaced?q=guest23")).hasSize(10);

    assertThat(room.command(INSTRUCTOR, "teams_fill").ok().at("/result/placed").asInt())
        .isEqualTo(238);

    assertThat(sizes()).hasSize(120).containsOnly(2);
    assertThat(room.all(INSTRUCTOR, "/unplaced")).isEmpty();
  }

  @Test
  void shufflingCanLeaveOutThoseWhoAreAwayAndTheyCanAskForATeamLater() {
    List<NodeReport.Visit> here = List.of(new NodeReport.Visit(room.id, ATTENDEE.id()));
    Client.service()
        .post(Routes.NODE_REPORTS, new NodeReport(room.id, 1, true, false, here, List.of(), 1))
        .ok();
    room.command(INSTRUCTOR, "teams_shuffle", "size", 2, "online_only", true).ok();
    assertThat(teamOf(OTHER)).isNull();

    room.command(OTHER, "team_join").ok();

    assertThat(column(room.all(OTHER, "/teams/" + teamOf(ATTENDEE) + "/members"), "/online"))
        .containsExactly("true", "false");
  }

  @Test
  void latecomersGoToTheSmallestTeamAndThenToNewOnes() {
    room.command(INSTRUCTOR, "teams_shuffle", "size", 2, "call_url", "https://a.example/{n}").ok();
    room.guest("First");
    assertThat(sizes()).containsExactly(3);

    AtOnce.run(8, i -> room.guest("Late " + i));

    assertThat(sizes()).containsExactly(3, 3, 3, 2);
    assertThat(room.snapshot(INSTRUCTOR).at("/payload/teams/3/call_url").asText()).endsWith("/4");
    room.command(INSTRUCTOR, "teams_configure", "placement", "manual").ok();
    Client unplaced = room.guest("Last");
    room.command(unplaced, "team_join").refused(ErrorCode.FORBIDDEN);
    assertThat(teamOf(unplaced)).isNull();
  }

  @Test
  void aTeamOutlastsAPauseAndAMembersLeaving() {
    team(room);
    String owls = team(room, ATTENDEE, OTHER);
    List.of("start", "pause").forEach(step -> room.command(INSTRUCTOR, step).ok());
    ATTENDEE.post(room.path("/leave")).ok();
    assertThat(sizes()).containsExactly(0, 1);

    room.command(INSTRUCTOR, "resume").ok();
    room.join(ATTENDEE).ok();

    assertThat(teamOf(ATTENDEE)).isEqualTo(owls);
    assertThat(sizes()).containsExactly(0, 2);
  }

  @Test
  void someoneWhoseTeamWentWhileTheyWereAwayIsPlacedAndCannotResume() {
    String kept = team(room);
    String gone = team(room, ATTENDEE);
    ATTENDEE.post(room.path("/leave")).ok();
    room.command(INSTRUCTOR, "team_delete", "team_id", gone).ok();
    long before = room.head();

    room.join(ATTENDEE).ok();

    assertThat(room.events(ATTENDEE, before).get(0).at("/payload/me/team_id").asText())
        .isEqualTo(kept);
    assertThat(sizes()).containsExactly(1);
  }

  @Test
  void staffAreInNoTeam() {
    String owls = team(room, ATTENDEE);
    assign(room, owls, OTHER, MODERATOR).invalid("user_ids");
    assign(room, owls, OTHER, STRANGER).refused(ErrorCode.NOT_FOUND);
    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "moderator").ok();
    assertThat(sizes()).containsExactly(0);

    room.command(INSTRUCTOR, "role_set", "user_id", MODERATOR.id(), "role", "attendee").ok();

    assertThat(teamOf(MODERATOR)).isEqualTo(owls);
    assertThat(sizes()).containsExactly(1);
  }

  @Test
  void aRushToChooseOneTeamFillsItExactly() {
    String owls = team(room);
    room.command(ATTENDEE, "team_join", "team_id", owls).refused(ErrorCode.FORBIDDEN);
    room.command(ATTENDEE, "team_leave").refused(ErrorCode.FORBIDDEN);
    room.command(INSTRUCTOR, "teams_configure", "placement", "choice", "size", 3).ok();

    List<Integer> statuses =
        AtOnce.run(
            8, i -> room.command(room.guest("G" + i), "team_join", "team_id", owls).status());

    assertThat(statuses).containsExactlyInAnyOrder(200, 200, 200, 409, 409, 409, 409, 409);
    assertThat(sizes()).containsExactly(3);
  }

  @Test
  void commandsThatShareATransactionSeeEachOthersTeams() {
    List<JsonNode> replies =
        room.forward(
            INSTRUCTOR,
            "socket",
            List.of(
                object("type", "teams_shuffle", "size", 2),
                object("type", "teams_clear"),
                object("type", "team_create", "count", 2),
                object("type", "teams_fill"),
                object("type", "teams_shuffle", "size", 2)));

    assertThat(column(replies, "/type")).containsOnly("ack");
    assertThat(sizes()).containsExactly(2);
  }

  @Test
  void badInputIsRefusedByNameAndChangesNothing() {
    for (String type : List.of("teams_open", "teams_fill")) {
      room.command(INSTRUCTOR, type).refused(ErrorCode.INVALID_TRANSITION);
    }
    String owls = team(room);
    JsonNode before = room.snapshot(INSTRUCTOR);

    room.command(INSTRUCTOR, "teams_shuffle").invalid("size");
    room.command(INSTRUCTOR, "teams_shuffle", "size", 1).invalid("size");
    room.command(INSTRUCTOR, "teams_shuffle", "size", 2, "call_url", "javascript:x")
        .invalid("call_url");
    room.command(INSTRUCTOR, "team_create", "count", 1_001).invalid("count");
    room.command(INSTRUCTOR, "team_create", "count", 2, "name", "Owls").invalid("name");
    room.command(INSTRUCTOR, "team_update", "team_id", owls, "name", " ").invalid("name");
    room.command(INSTRUCTOR, "team_update", "team_id", owls, "name", "A", "call_url", "b")
        .invalid("call_url");
    room.command(INSTRUCTOR, "teams_configure", "placement", "dice").invalid("placement");
    room.command(INSTRUCTOR, "team_delete", "team_id", "x").refused(ErrorCode.NOT_FOUND);
    assign(room, owls).invalid("user_ids");
    INSTRUCTOR.get(room.path("/teams?q=%00")).invalid("q");

    assertThat(room.snapshot(INSTRUCTOR)).isEqualTo(before);
  }
}

package io.atelier.bench.classroom;

import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Forms teams that have long histories. The first team writes its own, and the others get copies of
 * its rows: sending all the text as commands would take longer than the rest of the workload. The
 * copies have no events in the log, which only a client that resumed from before them would read.
 */
final class TeamHistories {
  static final int MESSAGES = 51;

  private static final int MESSAGE_LENGTH = 8_000;
  private static final int ASSIGNMENTS_AT_ONCE = 20;

  /** Member k of each team gets the messages of member k of the first team. */
  private static final String COPY =
      """
      with given as (select ?::uuid as workshop_id, ?::text[] as teams, ?::uuid[] as people, ?::int as size),
      originals as (
        select m.*, row_number() over (order by m.seq) as number, count(*) over () as total
        from messages m, given g where m.workshop_id = g.workshop_id and m.channel = 'team:' || g.teams[1]),
      head as (
        select head_seq from workshops w, given g where w.id = g.workshop_id for update of w),
      copies as (
        select o.*, g.teams[1] as first_team, g.teams[n + 1] as team,
          h.head_seq + (n - 1) * o.total + o.number as new_seq,
          g.people[n * g.size + array_position(g.people[1:g.size], o.sender_id)] as new_sender_id
        from originals o, given g, head h, generate_series(1, cardinality(g.teams) - 1) n),
      new_messages as (
        insert into messages (id, workshop_id, seq, type, channel, audience, sender_id, sender_name,
          sender_role, anonymous, content, deleted, created_at)
        select gen_random_uuid(), workshop_id, new_seq, type, 'team:' || team, replace(audience, first_team, team),
          new_sender_id, sender_name, sender_role, anonymous, content, deleted, created_at
        from copies),
      new_readers as (
        insert into message_readers (workshop_id, in_room, key, seq)
        select r.workshop_id, r.in_room, replace(r.key, c.first_team, c.team), c.new_seq
        from copies c join message_readers r using (workshop_id, seq))
      update workshops set head_seq = (select max(new_seq) from copies) where id = (select workshop_id from given)
      """;

  private TeamHistories() {}

  /** Gives each person's team by their id. */
  static Map<String, String> write(
      Stack stack, Workshop workshop, List<Workshop.Person> people, SampleText prose) {
    int size = TeamRows.TEAM_SIZE;
    List<String> userIds = people.stream().map(Workshop.Person::id).toList();
    workshop.command(
        Map.of("type", "teams_reset", "count", people.size() / size, "placement", "manual"));
    List<String> teams =
        workshop.list("teams").stream().map(team -> team.path("id").asText()).toList();
    Workshop.inBatches(
        teams.size(),
        ASSIGNMENTS_AT_ONCE,
        index ->
            workshop.commands(
                workshop.instructor,
                List.of(
                    Map.of(
                        "type",
                        "team_assign",
                        "team_id",
                        teams.get(index),
                        "user_ids",
                        userIds.subList(index * size, (index + 1) * size)))));
    for (int i = 0; i < MESSAGES; i++) {
      workshop
          .commands(
              people.get(i % size),
              List.of(Map.of("type", "team_message", "content", prose.take(MESSAGE_LENGTH))))
          .join();
    }
    copy(stack, workshop, teams, userIds);
    return IntStream.range(0, userIds.size())
        .boxed()
        .collect(Collectors.toMap(userIds::get, index -> teams.get(index / size)));
  }

  private static void copy(
      Stack stack, Workshop workshop, List<String> teams, List<String> userIds) {
    try (Connection database = stack.database();
        PreparedStatement copy = database.prepareStatement(COPY);
        Statement analyze = database.createStatement()) {
      copy.setString(1, workshop.id);
      copy.setArray(2, database.createArrayOf("text", teams.toArray()));
      copy.setArray(3, database.createArrayOf("text", userIds.toArray()));
      copy.setInt(4, TeamRows.TEAM_SIZE);
      copy.executeUpdate();
      // Autovacuum would have done so while real histories grew.
      analyze.execute("analyze messages, message_readers");
    } catch (SQLException e) {
      throw new IllegalStateException("The histories could not be copied: " + e.getMessage(), e);
    }
  }
}

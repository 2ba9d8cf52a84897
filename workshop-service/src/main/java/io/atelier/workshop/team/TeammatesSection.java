package io.atelier.workshop.team;

import io.atelier.protocol.Viewer;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first members of the viewer's team, so that a shuffle does not have everyone ask for them. No
 * event follows it: a {@code team_updated} says that it may be out of date.
 */
@Singleton
final class TeammatesSection implements SnapshotSection<List<TeammatesSection.Teammate>> {
  private static final int LISTED = 6;

  private final Sql sql;

  TeammatesSection(Sql sql) {
    this.sql = sql;
  }

  record Teammate(UUID userId, @NamesPerson(by = "user_id") String name) {}

  @Override
  public String name() {
    return "teammates";
  }

  @Override
  public Function<Viewer, List<Teammate>> load(Workshop workshop, List<Viewer> viewers) {
    String[] teamIds =
        viewers.stream()
            .flatMap(viewer -> Stream.ofNullable(viewer.teamId()))
            .distinct()
            .toArray(String[]::new);
    if (teamIds.length == 0) {
      return viewer -> List.of();
    }
    Map<String, List<Teammate>> byTeam =
        sql
            .list(
                """
                select t.id, m.user_id, m.name from unnest(?::uuid[]) as t (id), lateral (
                  select number, user_id, name from %s p
                  where team_id = t.id and role = 'ATTENDEE' and left_at is null
                  order by number limit ?) m
                order by m.number
                """
                    .formatted(Participants.VIEW),
                row ->
                    Map.entry(
                        row.getString("id"),
                        new Teammate(Sql.uuid(row, "user_id"), row.getString("name"))),
                teamIds,
                LISTED)
            .stream()
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    return viewer -> byTeam.getOrDefault(viewer.teamId(), List.of());
  }
}

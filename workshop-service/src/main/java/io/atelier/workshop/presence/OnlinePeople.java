package io.atelier.workshop.presence;

import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Heads;
import io.atelier.protocol.internal.Presence;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Reads presence. Each method needs a running transaction. */
@Singleton
public final class OnlinePeople {
  /** The columns of {@link Participants#VIEW}, and {@code online}. */
  public static final SqlView PARTICIPANTS =
      new SqlView(
          """
          select p.*, p.left_at is null and exists (
            select from attendance a
            where a.workshop_id = p.workshop_id and a.user_id = p.user_id and a.departed_at is null
          ) as online
          from %s p
          """
              .formatted(Participants.VIEW));

  private static final String ONLINE =
      """
      from attendance a join %s p using (workshop_id, user_id)
      where a.workshop_id = ? and a.departed_at is null and p.left_at is null
      """
          .formatted(Participants.VIEW);

  private final Sql sql;

  OnlinePeople(Sql sql) {
    this.sql = sql;
  }

  /** The whole cluster. {@code people} counts each person once, in however many rooms. */
  @Schema(name = "ServerStats")
  public record Stats(long connections, long people, long rooms, long nodes) {}

  /** As a difference of sets, which no plan can make cost N x N: a filling room asks it often. */
  public int count(UUID workshopId) {
    return sql.first(
            """
        select count(*) from (
          select user_id from attendance where workshop_id = ? and departed_at is null
          except select user_id from %s p where workshop_id = ? and left_at is not null
        ) online
        """
                .formatted(Participants.WITH_MERGED),
            row -> row.getInt(1),
            workshopId,
            workshopId)
        .orElseThrow();
  }

  /** Those of these users who are online. */
  public Set<UUID> among(UUID workshopId, Collection<UUID> userIds) {
    return Set.copyOf(
        sql.list(
            "select p.user_id " + ONLINE + " and a.user_id = any(?)",
            row -> Sql.uuid(row, "user_id"),
            workshopId,
            userIds.toArray(UUID[]::new)));
  }

  Presence of(UUID workshopId) {
    long version =
        sql.first(
                "select version from presence_versions where workshop_id = ?",
                row -> row.getLong(1),
                workshopId)
            .orElse(0L);
    int count = count(workshopId);
    if (count > Presence.MAX_LISTED) {
      return new Presence(version, count, List.of());
    }
    return new Presence(
        version,
        count,
        sql.list(
            "select p.user_id, p.name, p.role " + ONLINE + " order by p.number",
            row ->
                new Presence.Person(
                    row.getString("user_id"),
                    row.getString("name"),
                    Role.valueOf(row.getString("role"))),
            workshopId));
  }

  Heads heads(UUID[] workshopIds) {
    return new Heads(
        sql
            .list(
                """
                select w.id, w.head_seq, w.blanked_at, coalesce(v.version, 0) as version
                from %s w left join presence_versions v on v.workshop_id = w.id
                where w.id = any(?)
                """
                    .formatted(Workshops.VIEW),
                row ->
                    Map.entry(
                        row.getString("id"),
                        new Heads.Head(
                            row.getLong("head_seq"),
                            row.getLong("blanked_at"),
                            row.getLong("version"))),
                (Object) workshopIds)
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  Stats stats() {
    return sql.first(
            """
            select (select coalesce(sum(connections), 0) from realtime_nodes),
                   count(distinct user_id), count(distinct workshop_id),
                   (select count(*) from realtime_nodes)
            from attendance where departed_at is null
            """,
            row -> new Stats(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
        .orElseThrow();
  }
}

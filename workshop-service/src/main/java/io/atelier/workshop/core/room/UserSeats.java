package io.atelier.workshop.core.room;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** One user's seats in all workshops. Each method needs a running transaction. */
@Singleton
public final class UserSeats {
  private final Sql sql;
  private final Workshops workshops;

  UserSeats(Sql sql, Workshops workshops) {
    this.sql = sql;
    this.workshops = workshops;
  }

  private record Row(long number, UUID workshopId, Role role) {}

  /** The workshop that the user joined or created last comes first. */
  public Page<WorkshopView> page(UUID userId, long before, int limit) {
    List<Row> rows =
        sql.list(
            """
            select number, workshop_id, role from participants
            where user_id = ? and left_at is null and number < ? order by number desc limit ?
            """,
            row ->
                new Row(
                    row.getLong("number"),
                    Sql.uuid(row, "workshop_id"),
                    Role.valueOf(row.getString("role"))),
            userId,
            before,
            limit + 1);
    Map<UUID, Workshop> byId =
        workshops.list("id in ?1", rows.stream().map(Row::workshopId).toList()).stream()
            .collect(Collectors.toMap(workshop -> workshop.id, workshop -> workshop));
    return Page.of(
        rows,
        limit,
        Row::number,
        row -> WorkshopView.of(requireNonNull(byId.get(row.workshopId())), row.role()));
  }

  /** The ids of the workshops in which the user ever had a seat. */
  public List<UUID> everJoined(UUID userId) {
    return sql.list(
        "select workshop_id from participants where user_id = ?",
        row -> Sql.uuid(row, "workshop_id"),
        userId);
  }

  /** The ids of the workshops that are not over, and seat the user under any other name. */
  public List<UUID> openUnderOtherName(UUID userId, String name) {
    return sql.list(
        """
        select w.id from participants p join workshops w on w.id = p.workshop_id
        where user_id = ? and left_at is null and closed_at is null and name <> ?
        """,
        row -> Sql.uuid(row, "id"),
        userId,
        name);
  }

  /** The title of a workshop that is not over, in which others have no instructor but this user. */
  public Optional<String> titleWhereOnlyInstructor(UUID userId) {
    return sql.first(
        """
        select title from participants me join workshops w on w.id = me.workshop_id, lateral (
          select count(*) as everyone, count(*) filter (where role = 'INSTRUCTOR') as instructors
          from participants where workshop_id = w.id and left_at is null
        ) seated
        where me.user_id = ? and me.role = 'INSTRUCTOR' and me.left_at is null
          and w.closed_at is null and instructors = 1 and everyone > 1
        limit 1
        """,
        row -> row.getString("title"),
        userId);
  }
}

package io.atelier.workshop.core.room;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.identity.User;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * One user's seats in all workshops, with those that they hold. Each method needs a running
 * transaction.
 */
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
            select * from (
              select distinct on (workshop_id) number, workshop_id, role from %s s
              where holder_id = ? and left_at is null order by workshop_id, user_id <> holder_id, user_id
            ) in_use where number < ? order by number desc limit ?
            """
                .formatted(HeldSeats.BY_HOLDER),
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

  /** Every seat that the user ever had. */
  public List<Participants.Key> everJoined(UUID userId) {
    return sql.list(
        "select workshop_id, user_id from %s s where holder_id = ?".formatted(HeldSeats.BY_HOLDER),
        row -> new Participants.Key(Sql.uuid(row, "workshop_id"), Sql.uuid(row, "user_id")),
        userId);
  }

  /** Whether the user has lost or given up any seat. */
  public boolean anyLeft(UUID userId) {
    return sql.first(
            "select from %s s where holder_id = ? and left_at is not null limit 1"
                .formatted(HeldSeats.BY_HOLDER),
            row -> true,
            userId)
        .isPresent();
  }

  /** The other guests who share some of this user's seats, and have none besides. */
  public List<UUID> guestsWithNoOtherSeat(UUID userId) {
    return sql.list(
        """
        with mine as (select id from %1$s s where holder_id = ?)
        select id from users u
        where id in (select holder_id from %1$s s where id = any(array(select id from mine)))
          and id <> ? and %2$s
          and not exists (select from %1$s s where holder_id = u.id and id not in (select id from mine))
        order by id
        """
            .formatted(HeldSeats.BY_HOLDER, User.IS_GUEST),
        row -> Sql.uuid(row, "id"),
        userId,
        userId);
  }

  /** The ids of the workshops that are not over, and seat the user under any other name. */
  public List<UUID> openUnderOtherName(UUID userId, String name) {
    return sql.list(
        """
        select w.id from %s p join workshops w on w.id = p.workshop_id
        where holder_id = ? and left_at is null and closed_at is null and name <> ?
        """
            .formatted(HeldSeats.BY_HOLDER),
        row -> Sql.uuid(row, "id"),
        userId,
        name);
  }

  /** The title of a workshop that is not over, in which others have no instructor but this user. */
  public Optional<String> titleWhereOnlyInstructor(UUID userId) {
    return sql.first(
        """
        select title from %s me join workshops w on w.id = me.workshop_id, lateral (
          select count(*) as everyone, count(*) filter (where role = 'INSTRUCTOR') as instructors
          from participants where workshop_id = w.id and left_at is null
        ) seated
        where me.holder_id = ? and me.role = 'INSTRUCTOR' and me.left_at is null
          and w.closed_at is null and instructors = 1 and everyone > 1
        limit 1
        """
            .formatted(HeldSeats.BY_HOLDER),
        row -> row.getString("title"),
        userId);
  }
}

package io.atelier.workshop.presence;

import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Gives a freed seat's time online to the seat that stays. Time in both counts once. */
@Singleton
final class MergedAttendance {
  private final Sql sql;

  MergedAttendance(Sql sql) {
    this.sql = sql;
  }

  /**
   * It leaves the kept seat's rows alone, since presence changes them without the workshop's lock.
   * The first part of each stretch keeps its number, and so its place in the order of arrival.
   */
  void follow(@Observes SeatsMerged merged) {
    sql.update(
        """
        with freed as (delete from attendance where workshop_id = ? and user_id = ? returning *),
          kept as (
            select coalesce(range_agg(tstzrange(arrived_at, departed_at)), '{}') as online
            from attendance where workshop_id = ? and user_id = ?)
        insert into attendance (number, workshop_id, user_id, arrived_at, departed_at) overriding system value
        select case when place = 1 then number else nextval(pg_get_serial_sequence('attendance', 'number')) end,
          workshop_id, ?, lower(part), upper(part)
        from freed, kept,
          unnest(multirange(tstzrange(arrived_at, greatest(arrived_at, coalesce(departed_at, now())))) - online)
            with ordinality as parts (part, place)
        """,
        merged.workshopId(),
        merged.other().userId,
        merged.workshopId(),
        merged.kept().userId,
        merged.kept().userId);
  }
}

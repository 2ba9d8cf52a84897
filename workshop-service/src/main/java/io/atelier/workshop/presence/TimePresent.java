package io.atelier.workshop.presence;

import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshops;

/** How long each participant was there, counted from the workshop's start to its end. */
public final class TimePresent {
  /**
   * Each stretch online, with the part of it that counts: {@code seconds}, from {@code since} to
   * {@code until}, which are null if none does. Gathering before the start does not count, even if
   * no start follows, nor does reading the archive.
   */
  static final SqlView STAYS =
      new SqlView(
          """
          select a.*, since, until, coalesce(round(extract(epoch from until - since)), 0)::bigint as seconds
          from attendance a join %s w on w.id = a.workshop_id left join lateral (
            select greatest(arrived_at, started_at) as since, least(departed_at, closed_at, now()) as until
          ) counted on started_at is not null and until > since
          """
              .formatted(Workshops.VIEW));

  /**
   * The columns of {@link Participants#VIEW}, with {@code seconds}, {@code first_seen} and {@code
   * last_seen}.
   */
  public static final SqlView PARTICIPANTS =
      new SqlView(
          """
          select p.*, stay.* from %s p, lateral (
            select min(since) as first_seen, max(until) as last_seen,
              coalesce(sum(seconds), 0)::bigint as seconds
            from %s s where s.workshop_id = p.workshop_id and s.user_id = p.user_id) stay
          """
              .formatted(Participants.VIEW, STAYS));

  private TimePresent() {}
}

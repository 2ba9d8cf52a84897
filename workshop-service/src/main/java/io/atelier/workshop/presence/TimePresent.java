package io.atelier.workshop.presence;

import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshops;

/** How long each participant was there, counted from the workshop's start to its end. */
public final class TimePresent {
  /**
   * The columns of {@link Participants#VIEW}, with {@code seconds}, {@code first_seen} and {@code
   * last_seen}. Gathering before the start does not count, even if no start follows, nor does
   * reading the archive.
   */
  public static final SqlView PARTICIPANTS =
      new SqlView(
          """
          select p.*, stay.* from %s p join %s w on w.id = p.workshop_id, lateral (
            select min(since) as first_seen, max(until) as last_seen,
              coalesce(round(sum(extract(epoch from until - since))), 0)::bigint as seconds
            from (
              select greatest(arrived_at, w.started_at) as since,
                least(departed_at, w.closed_at, now()) as until
              from attendance a where a.workshop_id = p.workshop_id and a.user_id = p.user_id
            ) stays where w.started_at is not null and until > since) stay
          """
              .formatted(Participants.VIEW, Workshops.VIEW));

  private TimePresent() {}
}

package io.atelier.workshop.core.room;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.identity.User;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The workshops in which no instructor can sign in any more. Each method needs a running
 * transaction, and takes as {@code links} the {@code workshop_id} and {@code user_id} of each seat
 * that a link opens.
 */
@Singleton
public final class OrphanedWorkshops {

  private final Sql sql;

  OrphanedWorkshops(Sql sql) {
    this.sql = sql;
  }

  @Schema(name = "OrphanedWorkshop")
  public record Orphan(UUID id, String title, Instant startTime, Status status, int attendees) {}

  /** The newest first. A workshop's position is that of its first participant. */
  public Page<Orphan> page(SqlView links, long before, int limit) {
    return Page.read(
        sql,
        limit,
        """
        select position, o.* from (%s) o,
          lateral (select min(number) as position from participants where workshop_id = o.id) earliest
        where position < ? order by position desc limit ?
        """
            .formatted(orphaned(links)),
        row ->
            new Orphan(
                Sql.uuid(row, "id"),
                row.getString("title"),
                Sql.instant(row, "start_time"),
                Status.valueOf(row.getString("status")),
                row.getInt("attendee_count")),
        before);
  }

  public boolean contains(SqlView links, UUID workshopId) {
    return sql.first(orphaned(links) + "and w.id = ?", row -> true, workshopId).isPresent();
  }

  /**
   * A guest needs a sign-in that their browser still has, or a link. The link of someone whose
   * account the admin has disabled does not count.
   */
  private static String orphaned(SqlView links) {
    return """
      select w.* from workshops w where not exists (
        select from %s p join users u on u.id = p.holder_id
        where p.workshop_id = w.id and role = 'INSTRUCTOR' and left_at is null and not disabled
          and (not %s
            or exists (select from sign_ins s where s.user_id = u.id and ends_at > now() and not replaced)
            or exists (select from %s l where l.workshop_id = w.id and l.user_id = u.id)
              and not exists (
                select from held_seats h join users holder on holder.id = h.holder_id
                where h.workshop_id = w.id and h.user_id = u.id and holder.disabled)))
      """
        .formatted(HeldSeats.BY_HOLDER, User.IS_GUEST, links);
  }
}

package io.atelier.workshop.moderation;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Who did what to whom. It holds no text of a message, so a deletion leaves none here. */
@Singleton
public final class ModerationLog {
  private final Sql sql;

  ModerationLog(Sql sql) {
    this.sql = sql;
  }

  /**
   * One step that a staff member took.
   *
   * @param action its command's type
   * @param userId whom it concerned, unless that is nobody or an anonymous author
   * @param detail the new role, or slow mode's seconds
   */
  @Schema(name = "ModerationEntry")
  public record Entry(
      String id,
      String action,
      UUID actorId,
      String actorName,
      @Schema(nullable = true) @Nullable UUID userId,
      @Schema(nullable = true) @Nullable String name,
      @Schema(nullable = true) @Nullable UUID messageId,
      @Schema(nullable = true) @Nullable String detail,
      Instant createdAt) {}

  public void record(
      Commit commit,
      Participant actor,
      String action,
      @Nullable UUID userId,
      @Nullable UUID messageId,
      @Nullable String detail) {
    sql.update(
        """
        insert into moderation_log (workshop_id, action, actor_id, user_id, message_id, detail, created_at)
        values (?, ?, ?, ?, ?, ?, ?)
        """,
        actor.workshopId,
        action,
        actor.userId,
        userId,
        messageId,
        detail,
        commit.now());
  }

  /** Newest first. */
  List<Entry> before(UUID workshopId, long number, int count) {
    return sql.list(
        """
        select l.*, actor.name as actor_name, target.name
        from moderation_log l
          join %s actor on actor.workshop_id = l.workshop_id and actor.user_id = l.actor_id
          left join %s target on target.workshop_id = l.workshop_id and target.user_id = l.user_id
        where l.workshop_id = ? and l.number < ? order by l.number desc limit ?
        """
            .formatted(Participants.WITH_MERGED, Participants.WITH_MERGED),
        row ->
            new Entry(
                row.getString("number"),
                row.getString("action"),
                Sql.uuid(row, "actor_id"),
                row.getString("actor_name"),
                Sql.uuid(row, "user_id"),
                row.getString("name"),
                Sql.uuid(row, "message_id"),
                row.getString("detail"),
                Sql.instant(row, "created_at")),
        workshopId,
        number,
        count);
  }

  /**
   * Whether staff ended this person's latest stay. A commit stamps all that it does with one time.
   */
  boolean tookSeatOf(Participant former) {
    return removedOrBanned(former, "=");
  }

  /** As {@link #tookSeatOf}, or they have removed or banned them since. */
  public boolean hasExpelled(Participant former) {
    return removedOrBanned(former, ">=");
  }

  private boolean removedOrBanned(Participant former, String comparedToLeaving) {
    return sql.first(
            """
      select from moderation_log l join %s p using (workshop_id, user_id)
      where workshop_id = ? and user_id = ? and l.action in ('remove', 'ban') and l.created_at %s p.left_at
      """
                .formatted(Participants.WITH_MERGED, comparedToLeaving),
            row -> true,
            former.workshopId,
            former.userId)
        .isPresent();
  }
}

package io.atelier.workshop.moderation;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Mutes and bans. Each stands alone, even where several fall on one person: if they merged, staff
 * could tell that two anonymous messages, or one and a name, have the same author.
 */
@Singleton
final class Sanctions implements SharedSection<List<Sanction>> {
  private static final int MAX = 1_000;
  private static final String SAME =
      "workshop_id = ? and user_id = ? and kind = ? and message_id is not distinct from ?::uuid";

  private final Sql sql;

  Sanctions(Sql sql) {
    this.sql = sql;
  }

  @Override
  public String name() {
    return "sanctions";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(ModerationEvents.class);
  }

  @Override
  public Function<Viewer, List<Sanction>> load(Workshop workshop, List<Viewer> viewers) {
    boolean wanted = viewers.stream().anyMatch(viewer -> viewer.role().isStaff());
    List<Sanction> all =
        wanted
            ? sql.list(
                "select * from sanctions where workshop_id = ? order by number",
                Sanctions::read,
                workshop.id)
            : List.of();
    return viewer -> viewer.role().isStaff() ? all : List.of();
  }

  /** Says whether that changed anything. */
  boolean impose(Commit commit, Participant on, Sanction sanction) {
    if (count(SAME, on.workshopId, on.userId, sanction.kind(), sanction.messageId()) > 0) {
      return false;
    }
    if (count("workshop_id = ?", on.workshopId) >= MAX) {
      throw new Refusal(new ModerationReasons.TooManySanctions(MAX));
    }
    add(commit, on, sanction);
    return true;
  }

  /** Repeats a sanction that names one participant for another, even where the list is full. */
  void copyNamed(Commit commit, String kind, Participant from, Participant to) {
    if (count(SAME, from.workshopId, from.userId, kind, null) > 0
        && count(SAME, to.workshopId, to.userId, kind, null) == 0) {
      add(commit, to, Sanction.of(kind, to));
    }
  }

  /** Staff see no change, since these mutes show only their messages. */
  void moveAuthorMutes(Participant from, Participant to) {
    sql.update(
        "update sanctions set user_id = ? where workshop_id = ? and user_id = ? and message_id is not null",
        to.userId,
        from.workshopId,
        from.userId);
  }

  private void add(Commit commit, Participant on, Sanction sanction) {
    sql.update(
        "insert into sanctions (workshop_id, user_id, kind, message_id, name) values (?, ?, ?, ?, ?)",
        on.workshopId,
        on.userId,
        sanction.kind(),
        sanction.messageId(),
        sanction.name());
    commit.emit(Audience.STAFF, new ModerationEvents.SanctionImposed(sanction));
  }

  /** Says whether that changed anything. */
  boolean lift(Commit commit, Participant on, Sanction sanction) {
    Optional<Sanction> lifted =
        sql.first(
            "delete from sanctions where " + SAME + " returning *",
            Sanctions::read,
            on.workshopId,
            on.userId,
            sanction.kind(),
            sanction.messageId());
    lifted.ifPresent(it -> commit.emit(Audience.STAFF, new ModerationEvents.SanctionLifted(it)));
    return lifted.isPresent();
  }

  /** The author under a mute of this message, which may since have gone. */
  Optional<UUID> mutedFor(UUID workshopId, UUID messageId) {
    return sql.first(
        "select user_id from sanctions where workshop_id = ? and message_id = ?",
        row -> Sql.uuid(row, "user_id"),
        workshopId,
        messageId);
  }

  boolean has(Participant participant, String kind) {
    String theirs = "workshop_id = ? and user_id = ? and kind = ?";
    return count(theirs, participant.workshopId, participant.userId, kind) > 0;
  }

  void erasing(@Observes Erasing erasing) {
    sql.update(
        "update sanctions set name = ? where workshop_id = ? and user_id = ? and name is not null",
        User.ERASED_NAME,
        erasing.workshopId(),
        erasing.userId());
  }

  private long count(String condition, @Nullable Object... arguments) {
    return sql.first(
            "select count(*) from sanctions where " + condition, row -> row.getLong(1), arguments)
        .orElseThrow();
  }

  private static Sanction read(ResultSet row) throws SQLException {
    UUID messageId = Sql.uuid(row, "message_id");
    return messageId != null
        ? Sanction.muteOfAuthor(messageId)
        : new Sanction(
            row.getString("kind"), Sql.uuid(row, "user_id"), row.getString("name"), null);
  }
}

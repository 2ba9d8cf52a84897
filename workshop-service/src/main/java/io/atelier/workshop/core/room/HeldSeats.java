package io.atelier.workshop.core.room;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.User;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Seats that a user took as another user, a guest, and still uses. A seat keeps its own user's id
 * for good, so no feature's rows and no event change when it gets a holder. A hold goes one way: it
 * gives the seat's user nothing of the holder's. Each method needs a running transaction.
 */
@Singleton
public final class HeldSeats {
  /** Each participant under its own user as {@code holder_id}, and once more under each holder. */
  static final String BY_HOLDER =
      """
      (select user_id as holder_id, * from participants
        union all
        select holder_id, p.* from held_seats join participants p using (workshop_id, user_id))
      """;

  private final Sql sql;

  HeldSeats(Sql sql) {
    this.sql = sql;
  }

  /** Says whether that changed anything. */
  public boolean hold(UUID holderId, Participant seat) {
    return !holderId.equals(seat.userId)
        && sql.update(
                "insert into held_seats (holder_id, workshop_id, user_id) values (?, ?, ?) on conflict do nothing",
                holderId,
                seat.workshopId,
                seat.userId)
            == 1;
  }

  /**
   * Adds all that the guest has or holds, and returns the workshops where the holder had a seat
   * already. That includes a seat that was merged away, and which the guest has since taken again.
   */
  public List<UUID> holdAllOf(UUID guestId, UUID holderId) {
    return sql.list(
        """
        with added as (
          insert into held_seats (holder_id, workshop_id, user_id)
          select ?, workshop_id, user_id from %1$s s where holder_id = ? and user_id <> ?
          on conflict do nothing returning holder_id, workshop_id)
        select workshop_id from added join %1$s earlier using (holder_id, workshop_id)
        union
        select workshop_id from %1$s s
        where holder_id = ? and (merged_into is null or left_at is null)
          and workshop_id in (select workshop_id from %1$s g where holder_id = ?)
        group by workshop_id having count(*) > 1
        """
            .formatted(BY_HOLDER),
        row -> Sql.uuid(row, "workshop_id"),
        holderId,
        guestId,
        holderId,
        holderId,
        guestId);
  }

  public List<UUID> holdersOf(UUID workshopId, UUID userId) {
    return sql.list(
        "select holder_id from held_seats where workshop_id = ? and user_id = ?",
        row -> Sql.uuid(row, "holder_id"),
        workshopId,
        userId);
  }

  /** The guests whom personal links made, and whose seats this user holds. */
  public List<UUID> linkGuestsHeldBy(UUID holderId) {
    return sql.list(
        "select id from held_seats h join users u on u.id = h.user_id where holder_id = ? and only_workshop_id is not null order by id",
        row -> Sql.uuid(row, "id"),
        holderId);
  }

  public void release(UUID workshopId, UUID userId, UUID holderId) {
    sql.update(
        "delete from held_seats where workshop_id = ? and user_id = ? and holder_id = ?",
        workshopId,
        userId,
        holderId);
  }

  /** Takes the user's own seats from every guest who holds them, but for one, and says where. */
  public List<UUID> releaseFromGuests(UUID userId, UUID keptHolderId) {
    return sql.list(
        """
        delete from held_seats h
        where (workshop_id, user_id) in (select workshop_id, user_id from participants where user_id = ?)
          and holder_id <> ? and exists (select from users where id = h.holder_id and %s)
        returning workshop_id
        """
            .formatted(User.IS_GUEST),
        row -> Sql.uuid(row, "workshop_id"),
        userId,
        keptHolderId);
  }

  /** Leaves the seat to its own user alone. */
  public void release(UUID workshopId, UUID userId) {
    sql.update("delete from held_seats where workshop_id = ? and user_id = ?", workshopId, userId);
  }

  /** As {@link #release(UUID, UUID)}, for each of the user's own seats, and says where. */
  public List<UUID> releaseAll(UUID userId) {
    return sql.list(
        "delete from held_seats where (workshop_id, user_id) in (select workshop_id, user_id from participants where user_id = ?) returning workshop_id",
        row -> Sql.uuid(row, "workshop_id"),
        userId);
  }
}

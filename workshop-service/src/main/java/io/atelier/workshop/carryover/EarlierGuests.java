package io.atelier.workshop.carryover;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.HeldSeats;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The guests that a user was before, and whose sign-ins are therefore theirs to end. A guest whom a
 * personal link made is not stored here, but counts for whoever holds their seat. Each method needs
 * a running transaction.
 */
@Singleton
public final class EarlierGuests {
  private final Sql sql;
  private final HeldSeats heldSeats;
  private final SeatMerge merge;
  private final EndedHolds endedHolds;

  EarlierGuests(Sql sql, HeldSeats heldSeats, SeatMerge merge, EndedHolds endedHolds) {
    this.sql = sql;
    this.heldSeats = heldSeats;
    this.merge = merge;
    this.endedHolds = endedHolds;
  }

  /** With the guests that this guest was before. */
  void add(UUID userId, User guest) {
    if (guest.onlyWorkshopId != null) {
      return;
    }
    sql.update(
        """
        insert into earlier_guests (user_id, guest_id)
        select ?, id from (select ?::uuid as id union select guest_id from earlier_guests where user_id = ?) guests
        where id <> ? on conflict do nothing
        """,
        userId,
        guest.id,
        guest.id,
        userId);
  }

  public boolean wentOnAs(UUID guestId, UUID userId) {
    return sql.first(
            "select from earlier_guests where user_id = ? and guest_id = ?",
            row -> true,
            userId,
            guestId)
        .isPresent();
  }

  /**
   * Returns the user's earlier guests, for the caller to sign out. The seats that they have taken
   * since, on other devices, would be lost by that, so the user holds those too.
   */
  public List<UUID> takeOver(UUID userId) {
    List<UUID> guestIds = new ArrayList<>(forget(userId));
    for (UUID guestId : guestIds) {
      merge.schedule(heldSeats.holdAllOf(guestId, userId), userId);
      endedHolds.schedule(heldSeats.releaseFromGuests(guestId, userId), guestId);
    }
    guestIds.addAll(heldSeats.linkGuestsHeldBy(userId));
    return guestIds;
  }

  /** Returns the guests that the user was. */
  public List<UUID> forget(UUID userId) {
    return sql.list(
        "delete from earlier_guests where user_id = ? returning guest_id",
        row -> Sql.uuid(row, "guest_id"),
        userId);
  }

  /** Leaves the guest's own seats and sign-ins to the guest alone. */
  public void reclaim(UUID guestId) {
    endedHolds.schedule(heldSeats.releaseAll(guestId), guestId);
    sql.update("delete from earlier_guests where guest_id = ?", guestId);
  }
}

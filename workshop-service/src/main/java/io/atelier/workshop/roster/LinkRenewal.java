package io.atelier.workshop.roster;

import io.atelier.workshop.account.GuestSignIns;
import io.atelier.workshop.carryover.EarlierGuests;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.HeldSeats;
import io.atelier.workshop.core.room.Standing;
import io.atelier.workshop.moderation.Standings;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Replaces a personal link. It runs in a commit, so that no use of the old link overlaps it. */
@Singleton
final class LinkRenewal {
  private final Entries entries;
  private final Grants grants;
  private final Users users;
  private final HeldSeats heldSeats;
  private final GuestSignIns guestSignIns;
  private final EarlierGuests earlierGuests;
  private final Standings standings;
  private final Seating seating;

  LinkRenewal(
      Entries entries,
      Grants grants,
      Users users,
      HeldSeats heldSeats,
      GuestSignIns guestSignIns,
      EarlierGuests earlierGuests,
      Standings standings,
      Seating seating) {
    this.entries = entries;
    this.grants = grants;
    this.users = users;
    this.heldSeats = heldSeats;
    this.guestSignIns = guestSignIns;
    this.earlierGuests = earlierGuests;
    this.standings = standings;
    this.seating = seating;
  }

  /**
   * Every sign-in of a guest whom the link made comes from that link, and ends with it. Anyone else
   * whom it let use the seat loses only that seat.
   *
   * @param newPerson whether the new link is for whoever first uses it, as an unused one is
   * @param ownSignInId stays, for a guest who renews their own link
   */
  Entry renew(Commit commit, UUID entryId, boolean newPerson, UUID ownSignInId) {
    Entry entry =
        entries
            .locked(entryId)
            .filter(found -> found.workshopId().equals(commit.workshop().id))
            .orElseThrow(() -> Ids.notFound("entry"));
    Optional.ofNullable(entry.userId())
        .flatMap(users::findByIdOptional)
        .filter(user -> user.isGuest() && user.onlyWorkshopId != null)
        .ifPresent(guest -> guestSignIns.endAllBut(guest.id, ownSignInId));
    if (entry.userId() != null) {
      releaseHolds(commit, entry, entry.userId(), newPerson);
    }
    if (newPerson) {
      grants.forget(entry);
    }
    return entries.renew(entry, !newPerson);
  }

  /**
   * A hold stays if it did not come of the link, or is that of the account that the link is for.
   */
  private void releaseHolds(Commit commit, Entry entry, UUID seatUserId, boolean newPerson) {
    // Holding a banned seat gives nothing but the ban, which renewing must not lift.
    if (standings.of(entry.workshopId(), seatUserId).equals(Optional.of(Standing.BANNED))) {
      return;
    }
    boolean released = false;
    for (UUID holderId : heldSeats.holdersOf(entry.workshopId(), seatUserId)) {
      boolean listed = !newPerson && LinkOwnership.hasAddressOf(entry, users.signedIn(holderId));
      if (!listed && !earlierGuests.wentOnAs(seatUserId, holderId)) {
        heldSeats.release(entry.workshopId(), seatUserId, holderId);
        released = true;
      }
    }
    if (released) {
      seating.admitAgain(commit, seatUserId);
    }
  }
}

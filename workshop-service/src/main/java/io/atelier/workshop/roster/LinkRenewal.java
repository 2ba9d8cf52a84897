package io.atelier.workshop.roster;

import io.atelier.workshop.account.GuestSignIns;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.HeldSeats;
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

  LinkRenewal(
      Entries entries, Grants grants, Users users, HeldSeats heldSeats, GuestSignIns guestSignIns) {
    this.entries = entries;
    this.grants = grants;
    this.users = users;
    this.heldSeats = heldSeats;
    this.guestSignIns = guestSignIns;
  }

  /**
   * Every sign-in of a guest whom the link made comes from that link, and ends with it. Anyone else
   * whom it let use the seat loses only that seat.
   *
   * @param newPerson whether the new link is for whoever first uses it, as an unused one is
   * @param ownSignInId stays, for a guest who renews their own link
   */
  Entry renew(UUID workshopId, UUID entryId, boolean newPerson, UUID ownSignInId) {
    Entry entry =
        entries
            .locked(entryId)
            .filter(found -> found.workshopId().equals(workshopId))
            .orElseThrow(() -> Ids.notFound("entry"));
    Optional.ofNullable(entry.userId())
        .flatMap(users::findByIdOptional)
        .filter(user -> user.isGuest() && user.onlyWorkshopId != null)
        .ifPresent(guest -> guestSignIns.endAllBut(guest.id, ownSignInId));
    if (entry.userId() != null) {
      heldSeats.release(workshopId, entry.userId());
    }
    if (newPerson) {
      grants.forget(entry);
    }
    return entries.renew(entry, !newPerson);
  }
}

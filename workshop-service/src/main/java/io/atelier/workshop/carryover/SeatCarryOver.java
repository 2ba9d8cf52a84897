package io.atelier.workshop.carryover;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.HeldSeats;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Signs a browser in as a user who holds the seats of the guest that it was signed in as. */
@Singleton
public final class SeatCarryOver {
  private final Transactions transactions;
  private final Users users;
  private final SignIns signIns;
  private final HeldSeats heldSeats;
  private final EarlierGuests earlierGuests;
  private final SeatMerge merge;
  private final Clock clock;

  SeatCarryOver(
      Transactions transactions,
      Users users,
      SignIns signIns,
      HeldSeats heldSeats,
      EarlierGuests earlierGuests,
      SeatMerge merge,
      Clock clock) {
    this.transactions = transactions;
    this.users = users;
    this.signIns = signIns;
    this.heldSeats = heldSeats;
    this.earlierGuests = earlierGuests;
    this.merge = merge;
    this.clock = clock;
  }

  /** A sign-in that has begun. */
  public record Started(String token, User user) {}

  /**
   * Runs a transaction of its own, and then waits for any workshop in which both had a seat.
   *
   * @param proven gives the user that the caller has proved to be, within that transaction
   */
  public Started signIn(Optional<PreviousSignIn> previous, Supplier<User> proven) {
    List<UUID> shared = new ArrayList<>();
    Started started =
        transactions.call(
            () -> {
              User target = proven.get();
              Optional<User> guest =
                  previous
                      .filter(PreviousSignIn::samePerson)
                      .map(PreviousSignIn::userId)
                      .filter(id -> !id.equals(target.id))
                      .flatMap(users::findByIdOptional)
                      .filter(user -> user.isGuest() && !user.disabled);
              User holder = guest.isPresent() ? holderFor(target) : target;
              if (guest.isPresent()) {
                shared.addAll(heldSeats.holdAllOf(guest.get().id, holder.id));
                earlierGuests.add(holder.id, guest.get());
              }
              previous.ifPresent(signIns::replace);
              merge.schedule(shared, holder.id);
              return new Started(signIns.start(holder).token(), holder);
            });
    merge.attempt(shared, started.user().id);
    return started;
  }

  /**
   * Lets the person use the seat that a personal link is for, and returns the user to sign in. It
   * never refuses.
   *
   * @param person empty for someone who brings no seats
   */
  public User withSeat(Commit commit, Optional<User> person, Participant seat) {
    if (person.isPresent() && person.get().id.equals(seat.userId)) {
      return person.get();
    }
    User seatUser = users.signedIn(seat.userId);
    if (person.isEmpty() && seatUser.onlyWorkshopId != null) {
      return seatUser;
    }
    User holder = person.map(this::holderFor).orElseGet(() -> newGuest(seat.name));
    if (heldSeats.hold(holder.id, seat)) {
      merge.merge(commit, holder.id);
    }
    return holder;
  }

  /**
   * Anyone with a personal link can become its guest, so a new guest holds the seats in their
   * place.
   */
  private User holderFor(User user) {
    if (user.onlyWorkshopId == null) {
      return user;
    }
    User holder = newGuest(user.name);
    heldSeats.holdAllOf(user.id, holder.id);
    return holder;
  }

  private User newGuest(String name) {
    User guest = User.named(name, clock.instant());
    users.persist(guest);
    return guest;
  }
}

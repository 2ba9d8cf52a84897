package io.atelier.workshop.join;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.HeldSeats;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.idempotency.IdempotencyKeys;
import io.atelier.workshop.idempotency.KeyedRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Decides which guest someone with a join code is, and seats them. */
@Singleton
final class GuestJoins {
  private final Seating seating;
  private final Users users;
  private final SignIns signIns;
  private final HeldSeats heldSeats;
  private final IdempotencyKeys keys;

  GuestJoins(
      Seating seating, Users users, SignIns signIns, HeldSeats heldSeats, IdempotencyKeys keys) {
    this.seating = seating;
    this.users = users;
    this.signIns = signIns;
    this.heldSeats = heldSeats;
    this.keys = keys;
  }

  record Admitted(User guest, SignIns.Issued signIn) {}

  /** A request that is sent again gets a new sign-in of the same guest, so no token is stored. */
  Admitted admitOnce(Commit commit, Visitor visitor, String name, KeyedRequest request) {
    Optional<UUID> earlier = keys.find(request).map(IdempotencyKeys.Made::userId);
    if (earlier.isEmpty()) {
      Admitted admitted = admit(commit, visitor, name);
      keys.store(request, new IdempotencyKeys.Made(commit.workshop().id, admitted.guest().id));
      return admitted;
    }
    // Their name may have changed since, which must not make them another person.
    Optional<Participant> seat = commit.ofCaller(earlier.get()).filter(Participant::isSeated);
    if (seat.isPresent()) {
      NewGuests.of(commit, signIns).storeNow();
    }
    return admit(
        commit,
        new Visitor(earlier, visitor.formerUserIds()),
        seat.map(it -> it.name).orElse(name));
  }

  Admitted admit(Commit commit, Visitor visitor, String name) {
    Optional<UUID> callerId = visitor.userId();
    Optional<Participant> seat = callerId.flatMap(commit::ofCaller).filter(Participant::isSeated);
    // Another name at an occupied seat is another person at a shared computer.
    Optional<User> samePerson =
        callerId
            .filter(id -> seat.isEmpty() || seat.get().name.equalsIgnoreCase(name))
            .flatMap(users::findByIdOptional)
            .filter(user -> user.isGuest() && !user.disabled);
    Optional<User> returning = samePerson.filter(user -> user.canSitIn(commit.workshop().id));
    User guest = returning.orElseGet(() -> User.named(name, commit.now()));
    if (returning.isEmpty()) {
      commit.expectNewcomer(guest.id);
    }
    if (returning.isEmpty() || seat.isEmpty()) {
      JoinCodeLookup.requireAccess(commit.workshop(), guest);
      // Under the sign-ins that they have and had, so that a new name is no way round a ban.
      seating.requireMayJoin(
          commit, seat.isEmpty() ? callerId.orElse(guest.id) : guest.id, Role.ATTENDEE);
      visitor
          .answersFor(Optional.empty(), commit::allOfCaller)
          .forEach(id -> seating.requireNotBarred(commit, id));
      guest.name = name;
      seating.seat(commit, guest, Role.ATTENDEE);
    }
    if (returning.isPresent()) {
      return new Admitted(guest, signIns.start(guest));
    }
    samePerson.ifPresent(byPersonalLink -> heldSeats.holdAllOf(byPersonalLink.id, guest.id));
    SignIns.Issued signIn = signIns.draw();
    NewGuests.of(commit, signIns).add(guest, signIn);
    return new Admitted(guest, signIn);
  }
}

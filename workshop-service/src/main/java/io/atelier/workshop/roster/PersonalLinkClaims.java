package io.atelier.workshop.roster;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Preview;
import io.atelier.workshop.core.room.Standing;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.moderation.Standings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Decides who the holder of a personal link is, and seats them. */
@Singleton
final class PersonalLinkClaims {
  private final Users users;
  private final SignIns signIns;
  private final Workshops workshops;
  private final Participants participants;
  private final Seating seating;

  private final RosterSync rosterSync;
  private final JoiningRoles roles;
  private final Standings standings;
  private final LinkOwnership ownership;
  private final SeatCarryOver carryOver;

  PersonalLinkClaims(
      Users users,
      SignIns signIns,
      Workshops workshops,
      Participants participants,
      Seating seating,
      RosterSync rosterSync,
      JoiningRoles roles,
      Standings standings,
      LinkOwnership ownership,
      SeatCarryOver carryOver) {
    this.users = users;
    this.signIns = signIns;
    this.workshops = workshops;
    this.participants = participants;
    this.seating = seating;

    this.rosterSync = rosterSync;
    this.roles = roles;
    this.standings = standings;
    this.ownership = ownership;
    this.carryOver = carryOver;
  }

  /**
   * {@code used} says whether anyone has joined with it. {@code samePerson} is what a guest who
   * does not say is taken to mean.
   */
  @Schema(name = "PersonalLinkPreview")
  record Invited(
      Preview workshop,
      @Schema(nullable = true) @Nullable String name,
      boolean used,
      boolean samePerson) {}

  @Schema(name = "PersonalLinkClaimed")
  record Claimed(
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String token,
      UserView user,
      UUID workshopId) {}

  /** The seat may be that of another user than the one who is signed in. */
  record Outcome(Claimed answer, UUID seatUserId) {}

  Invited preview(Entry entry, Optional<UUID> callerId) {
    Optional<Participant> seat =
        Optional.ofNullable(entry.userId())
            .flatMap(id -> participants.seated(entry.workshopId(), id));
    List<Participant> rows =
        callerId.map(id -> participants.allOfCaller(entry.workshopId(), id)).orElse(List.of());
    boolean seated =
        LinkOwnership.isUsedBy(entry, rows) && rows.stream().anyMatch(Participant::isSeated);
    boolean samePerson = ownership.isLikelyFor(entry, rows);
    Workshop workshop = workshops.require(entry.workshopId());
    Optional<UUID> joiner =
        Optional.ofNullable(entry.userId()).or(() -> callerId.filter(id -> samePerson));
    Role role = roles.of(entry);
    return new Invited(
        Preview.of(workshop, seated, standings.obstacle(workshop, joiner, role)),
        seat.map(it -> it.name).orElse(entry.person().name()),
        entry.userId() != null,
        samePerson);
  }

  Outcome claim(
      Commit commit,
      Entry entry,
      Optional<PreviousSignIn> previous,
      PersonalLinkResource.PersonalLink form) {
    Optional<UUID> callerId = previous.map(PreviousSignIn::userId);
    Optional<User> owner = Optional.ofNullable(entry.userId()).map(id -> owner(id, callerId));
    List<Participant> rows = callerId.map(commit::allOfCaller).orElse(List.of());
    Optional<User> person =
        callerId
            .flatMap(users::findByIdOptional)
            .filter(
                caller ->
                    !caller.disabled && ownership.isFor(entry, caller, rows, form.samePerson()));
    Optional<Participant> earlier = person.flatMap(it -> Participants.inUse(rows));
    User user = owner.orElseGet(() -> firstUser(commit, entry, person, earlier, form.name()));
    Role role = roles.of(entry);
    Optional<Participant> seat =
        commit
            .ofCaller(user.id)
            .filter(Participant::isSeated)
            .or(() -> earlier.filter(it -> it.isSeated() && LinkOwnership.isUsedBy(entry, rows)));
    // The caller's own ban holds too, unless they say that they are someone else.
    callerId
        .filter(id -> person.isPresent() || !Boolean.FALSE.equals(form.samePerson()))
        .filter(id -> standings.of(entry.workshopId(), id).equals(Optional.of(Standing.BANNED)))
        .ifPresent(id -> seating.requireMayJoin(commit, id, role));
    if (seat.isEmpty()) {
      seating.requireMayJoin(commit, user.id, role);
      users.persist(user);
    }
    Participant participant = seat.orElseGet(() -> seating.seat(commit, user, role));
    if (entry.pending()
        && participant.userId.equals(user.id)
        && !commit.workshop().status.isFinal()) {
      rosterSync.apply(commit, entry, participant);
    }
    User holder = carryOver.withSeat(commit, person, participant);
    previous.ifPresent(signIns::replace);
    String token = holder.isGuest() ? signIns.start(holder).token() : null;
    return new Outcome(
        new Claimed(token, UserView.of(holder), commit.workshop().id), participant.userId);
  }

  private User owner(UUID userId, Optional<UUID> callerId) {
    User owner =
        users
            .findByIdOptional(userId)
            .filter(user -> !user.disabled)
            .orElseThrow(PersonalLinks::unknown);
    if (!owner.isGuest() && !callerId.equals(Optional.of(userId))) {
      throw new Refusal(new RosterReasons.LinkBelongsToAnAccount());
    }
    return owner;
  }

  /** Whose the link becomes. Someone who has joined by the code keeps that seat. */
  private User firstUser(
      Commit commit,
      Entry entry,
      Optional<User> person,
      Optional<Participant> earlier,
      @Nullable String typedName) {
    Optional<User> account = person.filter(user -> !user.isGuest());
    if (account.isEmpty() && commit.workshop().access == Access.ACCOUNT) {
      throw new Refusal(new Reasons.WorkshopNeedsAccount());
    }
    return earlier
        .map(row -> users.signedIn(row.userId))
        .or(() -> account)
        .orElseGet(() -> newGuest(commit, entry, typedName));
  }

  private static User newGuest(Commit commit, Entry entry, @Nullable String typedName) {
    String name = entry.person().name() != null ? entry.person().name() : typedName;
    if (name == null) {
      throw Refusal.invalid("name", new FieldReasons.Required());
    }
    User guest = User.named(name, commit.now());
    guest.onlyWorkshopId = commit.workshop().id;
    return guest;
  }
}

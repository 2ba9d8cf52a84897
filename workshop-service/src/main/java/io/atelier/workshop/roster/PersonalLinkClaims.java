package io.atelier.workshop.roster;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Preview;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.moderation.Standings;
import jakarta.inject.Singleton;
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
  private final Entries entries;
  private final RosterSync rosterSync;
  private final Standings standings;

  PersonalLinkClaims(
      Users users,
      SignIns signIns,
      Workshops workshops,
      Participants participants,
      Seating seating,
      Entries entries,
      RosterSync rosterSync,
      Standings standings) {
    this.users = users;
    this.signIns = signIns;
    this.workshops = workshops;
    this.participants = participants;
    this.seating = seating;
    this.entries = entries;
    this.rosterSync = rosterSync;
    this.standings = standings;
  }

  /** {@code used} says whether anyone has joined with it. */
  @Schema(name = "PersonalLinkPreview")
  record Invited(Preview workshop, @Schema(nullable = true) @Nullable String name, boolean used) {}

  @Schema(name = "PersonalLinkClaimed")
  record Claimed(
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String token,
      UserView user,
      UUID workshopId) {}

  Invited preview(Entry entry, Optional<UUID> callerId) {
    Optional<Participant> seat =
        Optional.ofNullable(entry.userId())
            .flatMap(id -> participants.seated(entry.workshopId(), id));
    boolean seated = seat.isPresent() && callerId.equals(Optional.of(seat.get().userId));
    Workshop workshop = workshops.require(entry.workshopId());
    Optional<UUID> joiner = Optional.ofNullable(entry.userId()).or(() -> callerId);
    Role role = entry.pending() ? entry.person().role() : Role.ATTENDEE;
    return new Invited(
        Preview.of(workshop, seated, standings.obstacle(workshop, joiner, role)),
        seat.map(it -> it.name).orElse(entry.person().name()),
        entry.userId() != null);
  }

  Claimed claim(Commit commit, Entry entry, Optional<UUID> callerId, @Nullable String name) {
    Optional<User> account =
        callerId.flatMap(users::findByIdOptional).filter(user -> !user.isGuest());
    User user =
        entry.userId() != null
            ? owner(entry.userId(), callerId)
            : account.map(it -> firstOf(entry, it)).orElseGet(() -> newGuest(commit, entry, name));
    // Staff who were removed do not get their role back from an old link.
    Role role = entry.pending() ? entry.person().role() : Role.ATTENDEE;
    if (commit.participant(user.id).filter(Participant::isSeated).isEmpty()) {
      seating.requireMayJoin(commit, user.id, role);
      users.persist(user);
    }
    Participant participant = seating.seat(commit, user, role);
    if (entry.pending() && !commit.workshop().status.isFinal()) {
      rosterSync.apply(commit, entry, participant);
    }
    return new Claimed(
        user.isGuest() ? signIns.start(user).token() : null,
        UserView.of(user),
        commit.workshop().id);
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

  /** An instructor who tries a link out must neither take it from its owner nor lose their role. */
  private User firstOf(Entry entry, User account) {
    boolean outranks =
        participants
            .seated(entry.workshopId(), account.id)
            .filter(seat -> seat.role.isStaff() && seat.role != entry.person().role())
            .isPresent();
    if (outranks || entries.hasUser(entry.workshopId(), account.id)) {
      throw new Refusal(new RosterReasons.LinkIsSomeoneElses());
    }
    return account;
  }

  private static User newGuest(Commit commit, Entry entry, @Nullable String typedName) {
    if (commit.workshop().access == Access.ACCOUNT) {
      throw new Refusal(new Reasons.WorkshopNeedsAccount());
    }
    String name = entry.person().name() != null ? entry.person().name() : typedName;
    if (name == null) {
      throw Refusal.invalid("name", new FieldReasons.Required());
    }
    User guest = User.named(name, commit.now());
    guest.onlyWorkshopId = commit.workshop().id;
    return guest;
  }
}

package io.atelier.workshop.details;

import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.JoinCodes;
import io.atelier.workshop.core.room.Status;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.UUID;

/** Creates a user's workshops. It needs a running transaction. */
@Singleton
final class OwnWorkshops {
  private final Users users;
  private final Workshops workshops;
  private final JoinCodes joinCodes;
  private final Seating seating;
  private final Clock clock;

  OwnWorkshops(
      Users users, Workshops workshops, JoinCodes joinCodes, Seating seating, Clock clock) {
    this.users = users;
    this.workshops = workshops;
    this.joinCodes = joinCodes;
    this.seating = seating;
    this.clock = clock;
  }

  WorkshopView create(UUID userId, Details details) {
    User user = users.signedIn(userId);
    user.requireAccount(new DetailsReasons.GuestCannotCreateWorkshops());
    Workshop workshop = new Workshop();
    details.applyTo(workshop);
    workshop.id = UUID.randomUUID();
    workshop.instructorId = userId;
    workshop.status = Status.SCHEDULED;
    workshop.joinCode = joinCodes.unused();
    workshop.createdAt = clock.instant();
    workshops.persist(workshop);
    return WorkshopView.of(workshop, seating.seatFirstInstructor(workshop, user).role);
  }
}

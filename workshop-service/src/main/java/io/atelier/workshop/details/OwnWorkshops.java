package io.atelier.workshop.details;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.JoinCodes;
import io.atelier.workshop.core.room.Status;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** A user's workshops. Each method needs a running transaction. */
@Singleton
final class OwnWorkshops {
  private final Sql sql;
  private final Users users;
  private final Workshops workshops;
  private final JoinCodes joinCodes;
  private final Seating seating;
  private final Clock clock;

  OwnWorkshops(
      Sql sql,
      Users users,
      Workshops workshops,
      JoinCodes joinCodes,
      Seating seating,
      Clock clock) {
    this.sql = sql;
    this.users = users;
    this.workshops = workshops;
    this.joinCodes = joinCodes;
    this.seating = seating;
    this.clock = clock;
  }

  private record Place(long number, UUID workshopId, Role role) {}

  WorkshopView create(UUID userId, Details details) {
    User user = users.signedIn(userId);
    user.requireAccount("Only an account can create a workshop.");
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

  /** The one that the user joined or created last comes first. */
  Page<WorkshopView> page(UUID userId, long before, int limit) {
    List<Place> places =
        sql.list(
            """
            select number, workshop_id, role from participants
            where user_id = ? and left_at is null and number < ? order by number desc limit ?
            """,
            row ->
                new Place(
                    row.getLong("number"),
                    Sql.uuid(row, "workshop_id"),
                    Role.valueOf(row.getString("role"))),
            userId,
            before,
            limit + 1);
    Map<UUID, Workshop> byId =
        workshops.list("id in ?1", places.stream().map(Place::workshopId).toList()).stream()
            .collect(Collectors.toMap(workshop -> workshop.id, workshop -> workshop));
    return Page.of(
        places,
        limit,
        Place::number,
        place -> WorkshopView.of(requireNonNull(byId.get(place.workshopId())), place.role()));
  }
}

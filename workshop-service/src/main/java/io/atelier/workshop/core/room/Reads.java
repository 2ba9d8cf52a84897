package io.atelier.workshop.core.room;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Lookups;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** The way into a workshop for a route that only reads: a caller without a seat gets 404. */
@Singleton
public final class Reads {
  private final CurrentCaller caller;
  private final Transactions transactions;
  private final Lookups lookups;
  private final Workshops workshops;
  private final Participants participants;

  Reads(
      CurrentCaller caller,
      Transactions transactions,
      Lookups lookups,
      Workshops workshops,
      Participants participants) {
    this.caller = caller;
    this.transactions = transactions;
    this.lookups = lookups;
    this.workshops = workshops;
    this.participants = participants;
  }

  /** The seat and all that the reading sees are of one moment. */
  public <T> T asCaller(String workshopId, Function<Seat, T> reading) {
    return as(Role.ANYONE, workshopId, reading);
  }

  /**
   * All that a route needs whose answer is the same for everyone with a seat. For a caller in their
   * own seat it takes one statement and no transaction.
   */
  public RoomVersion versionForCaller(String workshopId) {
    UUID id = Workshops.idOf(workshopId);
    return lookups
        .first(
            """
            select head_seq, blanked_at, rewrites from workshops w
            where id = ? and exists (
              select from participants where workshop_id = w.id and user_id = ? and left_at is null)
            """,
            row -> new RoomVersion(id, row.getLong(1), row.getLong(2), row.getInt(3)),
            id,
            caller.userId())
        .orElseGet(() -> asCaller(workshopId, seat -> RoomVersion.of(seat.workshop())));
  }

  /** As {@link #asCaller}, and an attendee gets 403. */
  public <T> T asStaff(String workshopId, Function<Seat, T> reading) {
    return as(Role.STAFF, workshopId, reading);
  }

  /** As {@link #asCaller}, and all but instructors get 403. */
  public <T> T asInstructor(String workshopId, Function<Seat, T> reading) {
    return as(Role.INSTRUCTORS, workshopId, reading);
  }

  /** As {@link #asCaller}, and any other role gets 403. */
  public <T> T as(Set<Role> roles, String workshopId, Function<Seat, T> reading) {
    UUID userId = caller.userId();
    UUID id = Workshops.idOf(workshopId);
    return transactions.readAtOneMoment(
        () -> {
          Participant participant = participants.requireSeated(id, userId, roles);
          return reading.apply(new Seat(workshops.require(id), participant));
        });
  }
}

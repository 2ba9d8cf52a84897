package io.atelier.workshop.join;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Preview;
import io.atelier.workshop.core.room.Standing;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.moderation.Standings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Joining")
@Path("/api/v1/join/{code}")
public final class PreviewResource {
  private final CurrentCaller caller;
  private final JoinCodeLookup joinCodes;
  private final Transactions transactions;
  private final Workshops workshops;
  private final Participants participants;
  private final Standings standings;
  private final Users users;

  PreviewResource(
      CurrentCaller caller,
      JoinCodeLookup joinCodes,
      Transactions transactions,
      Workshops workshops,
      Participants participants,
      Standings standings,
      Users users) {
    this.caller = caller;
    this.joinCodes = joinCodes;
    this.transactions = transactions;
    this.workshops = workshops;
    this.participants = participants;
    this.standings = standings;
    this.users = users;
  }

  @GET
  @SecurityRequirements
  @Operation(summary = "The workshop behind a join code")
  public Preview preview(@RestPath String code) {
    UUID workshopId = joinCodes.find(code).workshopId();
    Visitor visitor = Visitor.of(caller);
    Optional<UUID> userId = visitor.userId();
    return transactions.call(
        () -> {
          Workshop workshop =
              workshops.findByIdOptional(workshopId).orElseThrow(JoinCodeLookup::unknownCode);
          boolean seated = userId.flatMap(id -> participants.seated(workshopId, id)).isPresent();
          Optional<UUID> judged =
              seated ? userId : bannedBefore(workshopId, visitor).or(() -> userId);
          return Preview.of(workshop, seated, standings.obstacle(workshop, judged, Role.ATTENDEE));
        });
  }

  private Optional<UUID> bannedBefore(UUID workshopId, Visitor visitor) {
    return visitor
        .answersFor(
            visitor.userId().flatMap(users::findByIdOptional),
            id -> participants.allOfCaller(workshopId, id))
        .stream()
        .filter(id -> standings.of(workshopId, id).equals(Optional.of(Standing.BANNED)))
        .findFirst();
  }
}

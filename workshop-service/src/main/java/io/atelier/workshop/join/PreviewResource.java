package io.atelier.workshop.join;

import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Preview;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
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

  PreviewResource(
      CurrentCaller caller,
      JoinCodeLookup joinCodes,
      Transactions transactions,
      Workshops workshops,
      Participants participants) {
    this.caller = caller;
    this.joinCodes = joinCodes;
    this.transactions = transactions;
    this.workshops = workshops;
    this.participants = participants;
  }

  @GET
  @SecurityRequirements
  @Operation(summary = "The workshop behind a join code")
  public Preview preview(@RestPath String code) {
    UUID workshopId = joinCodes.find(code).workshopId();
    return transactions.call(
        () ->
            Preview.of(
                workshops.findByIdOptional(workshopId).orElseThrow(JoinCodeLookup::unknownCode),
                caller
                    .optionalUserId()
                    .flatMap(userId -> participants.seated(workshopId, userId))
                    .isPresent()));
  }
}

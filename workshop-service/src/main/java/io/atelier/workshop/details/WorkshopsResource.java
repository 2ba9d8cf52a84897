package io.atelier.workshop.details;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.UserSeats;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.idempotency.KeyedRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Tag(name = "Workshops")
@Path("/api/v1/workshops")
public final class WorkshopsResource {
  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final OwnWorkshops ownWorkshops;
  private final KeyedCreation creation;
  private final UserSeats seats;

  WorkshopsResource(
      CurrentCaller caller,
      Input input,
      Transactions transactions,
      OwnWorkshops ownWorkshops,
      KeyedCreation creation,
      UserSeats seats) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.ownWorkshops = ownWorkshops;
    this.creation = creation;
    this.seats = seats;
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a workshop, as its instructor")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = WorkshopView.class)))
  public WorkshopView create(
      @RestHeader(Routes.IDEMPOTENCY_KEY_HEADER) @Parameter(description = KeyedRequest.DESCRIPTION)
          @Nullable String key,
      Details body) {
    UUID userId = caller.userId();
    Details details = input.valid(body);
    return creation.once(
        userId,
        key,
        details,
        remember -> transactions.call(() -> remember.apply(ownWorkshops.create(userId, details))));
  }

  @GET
  @Operation(summary = "The caller's workshops, the latest joined first")
  public Page<WorkshopView> list(@BeanParam Paging paging) {
    UUID userId = caller.userId();
    long before = paging.cursor().orElse(Long.MAX_VALUE);
    int limit = paging.limit();
    return transactions.readAtOneMoment(() -> seats.page(userId, before, limit));
  }
}

package io.atelier.workshop.details;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.commit.FirstCommit;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Slots;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.idempotency.KeyedRequest;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Workshops")
@Path("/api/v1/workshops/{id}/duplicate")
public final class DuplicateResource {
  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final Workshops workshops;
  private final Participants participants;
  private final OwnWorkshops ownWorkshops;
  private final KeyedCreation creation;
  private final FirstCommit firstCommit;
  private final Event<Duplicating> observers;
  private final Slots slots;

  DuplicateResource(
      CurrentCaller caller,
      Input input,
      Transactions transactions,
      Workshops workshops,
      Participants participants,
      OwnWorkshops ownWorkshops,
      KeyedCreation creation,
      FirstCommit firstCommit,
      Event<Duplicating> observers,
      MeterRegistry meters) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.workshops = workshops;
    this.participants = participants;
    this.ownWorkshops = ownWorkshops;
    this.creation = creation;
    this.firstCommit = firstCommit;
    this.observers = observers;
    slots = new Slots("copies", 3, meters);
  }

  @POST
  @ResponseStatus(201)
  @Operation(
      summary = "Copy a workshop for its next run (instructors)",
      description =
          "The agenda, slides, resources, polls and exercises are copied, as drafts and unreleased. People and answers are not.")
  @RequestBody(
      description = "The fields of WorkshopDetails that differ in the copy",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = WorkshopView.class)))
  public WorkshopView duplicate(
      @RestPath String id,
      @RestHeader(Routes.IDEMPOTENCY_KEY_HEADER) @Parameter(description = KeyedRequest.DESCRIPTION)
          @Nullable String key,
      ObjectNode body) {
    UUID userId = caller.userId();
    UUID sourceId = Workshops.idOf(id);
    ObjectNode patch = input.valid(body);
    Supplier<Participant> instructor =
        () -> participants.requireSeated(sourceId, userId, Role.INSTRUCTORS);
    // Checked first too, so that only an instructor can take one of the few slots.
    transactions.call(instructor);
    return creation.once(
        userId,
        key,
        List.of(sourceId, patch),
        remember ->
            slots.call(
                () ->
                    transactions.copyAtOneMoment(
                        () -> remember.apply(copy(userId, instructor.get(), patch)))));
  }

  private WorkshopView copy(UUID userId, Participant inSource, ObjectNode patch) {
    Details details = Details.of(workshops.require(inSource.workshopId)).patched(input, patch);
    WorkshopView made = ownWorkshops.create(userId, details);
    firstCommit.apply(
        workshops.require(made.id()),
        commit -> observers.fire(new Duplicating(commit, commit.actor(userId), inSource)));
    return made;
  }
}

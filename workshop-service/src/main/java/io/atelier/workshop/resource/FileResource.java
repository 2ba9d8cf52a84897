package io.atelier.workshop.resource;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.LargeBodies;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.file.Downloads;
import io.atelier.workshop.file.FileStore;
import io.atelier.workshop.file.Uploads;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Both routes run on the event loop, and leave the body to {@link Uploads} and {@link Downloads}.
 */
@Tag(name = "Resources")
@Path(Uploads.PATH)
public final class FileResource {
  private static final String BYTES = MediaType.APPLICATION_OCTET_STREAM;

  private final CurrentCaller caller;
  private final Input input;
  private final Participants participants;
  private final Resources resources;
  private final Uploads uploads;
  private final Downloads downloads;

  FileResource(
      CurrentCaller caller,
      Input input,
      Participants participants,
      Resources resources,
      Uploads uploads,
      Downloads downloads) {
    this.caller = caller;
    this.input = input;
    this.participants = participants;
    this.resources = resources;
    this.uploads = uploads;
    this.downloads = downloads;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(
      summary = "Upload a file as a new resource (staff)",
      description =
          "The body is the file's bytes. `name` is required. With `pages` the file must be a PDF,"
              + " and becomes a deck. With `released=true` everyone gets it at once.")
  @RequestBody(content = @Content(mediaType = BYTES))
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = ResourceView.class)))
  public CompletionStage<ResourceView> upload(
      @RestPath String id,
      @RestQuery @Nullable String name,
      @RestQuery @Nullable String title,
      @RestQuery @Nullable String pages,
      @RestQuery @Nullable String released,
      @jakarta.ws.rs.core.Context RoutingContext routing) {
    UUID userId = caller.userId();
    LargeBodies.requireBytes(routing);
    OptionalLong count = Paging.number("pages", pages);
    NewFile.Details details =
        new NewFile.Details(
            Input.storable("name", requireNonNullElse(name, "")),
            title == null ? null : Input.storable("title", title),
            count.isPresent() ? count.getAsLong() : null,
            Input.flag("released", released));
    return uploads.receive(
        routing, Workshops.idOf(id), new NewFile(resources, userId, input.valid(details)));
  }

  @GET
  @Path("{file_id}")
  @Operation(summary = "A resource's file, or one `Range` of it")
  @APIResponse(
      responseCode = "200",
      description = "All of it",
      content = @Content(mediaType = BYTES))
  @APIResponse(
      responseCode = "206",
      description = "The range",
      content = @Content(mediaType = BYTES))
  @APIResponse(responseCode = "304", description = "`If-None-Match` names it")
  public CompletionStage<Void> download(
      @RestPath String id,
      @RestPath("file_id") String fileId,
      @jakarta.ws.rs.core.Context RoutingContext routing) {
    UUID userId = caller.userId();
    UUID workshopId = Workshops.idOf(id);
    return downloads.send(
        routing.request(),
        () -> {
          Participant reader = participants.requireSeated(workshopId, userId, Role.ANYONE);
          return offerOf(resources.withFile(reader, fileId));
        });
  }

  /** The type is never the uploader's, so no browser takes a file for a page or a script. */
  private static Downloads.Offer offerOf(Resource resource) {
    return new Downloads.Offer(
        new FileStore.Stored(requireNonNull(resource.fileId), requireNonNull(resource.size)),
        requireNonNull(resource.downloadName()),
        resource.kind == ResourceKind.PDF ? "application/pdf" : BYTES);
  }
}

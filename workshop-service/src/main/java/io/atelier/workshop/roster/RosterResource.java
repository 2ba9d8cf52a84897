package io.atelier.workshop.roster;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Writes;
import io.atelier.workshop.core.http.LargeBodies;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.http.Slots;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.download.Attachments;
import io.atelier.workshop.download.Csv;
import io.atelier.workshop.roster.file.Person;
import io.atelier.workshop.roster.file.RosterFile;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** For instructors alone, since a personal link can carry any role. */
@Tag(name = "Roster")
@Path(RosterResource.PATH)
public final class RosterResource {
  static final String PATH = "/api/v1/workshops/{id}/roster";
  static final int MAX_BYTES = 16 * 1024 * 1024;
  private static final Duration MAX_UPLOAD_TIME = Duration.ofMinutes(2);

  private final Reads reads;
  private final Writes writes;
  private final Imports imports;
  private final Entries entries;
  private final PersonalLinks links;
  private final Attachments attachments;
  private final Slots slots;

  RosterResource(
      Reads reads,
      Writes writes,
      Imports imports,
      Entries entries,
      PersonalLinks links,
      Attachments attachments,
      MeterRegistry meters) {
    this.reads = reads;
    this.writes = writes;
    this.imports = imports;
    this.entries = entries;
    this.links = links;
    this.attachments = attachments;
    slots = new Slots("imports", 2, meters);
  }

  /** {@code userId} is null until the link has been used. */
  @Schema(name = "RosterEntry")
  public record EntryView(
      UUID id,
      @JsonUnwrapped Person person,
      @Schema(nullable = true) @Nullable UUID userId,
      String link) {}

  static void exemptFromBodyLimit(@Observes Router router) {
    LargeBodies.allow(router, PATH);
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Add a file's people to the roster, and update those who are on it (instructors)",
      description =
          "With `dry_run=true` nothing is stored. `encoding` and `sheet` settle what a file leaves open. `columns` says what each column is, as in `name,email,ignore`. `skip_cancelled=true` leaves out those whom the file marks as cancelled.")
  @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
  public Imports.Outcome upload(
      @RestPath String id,
      @RestQuery("dry_run") @Nullable String dryRun,
      @RestQuery @Nullable String encoding,
      @RestQuery @Nullable String sheet,
      @RestQuery @Nullable String columns,
      @RestQuery("skip_cancelled") @Nullable String skipCancelled,
      @jakarta.ws.rs.core.Context RoutingContext routing) {
    openWorkshop(id);
    LargeBodies.requireBytes(routing);
    boolean preview = Input.flag("dry_run", dryRun);
    RosterFile.Choices choices =
        new RosterFile.Choices(
            encoding, sheet, columns, Input.flag("skip_cancelled", skipCancelled));
    return slots.call(
        () -> {
          RosterFile file =
              RosterFile.read(LargeBodies.read(routing, MAX_BYTES, MAX_UPLOAD_TIME), choices);
          return imports.run(openWorkshop(id), file, preview);
        });
  }

  @GET
  @Operation(
      summary = "The roster, with each person's link (instructors)",
      description = "`q` is any part of a name or an address.")
  public Page<EntryView> list(
      @RestPath String id,
      @RestQuery @Nullable String q,
      @BeanParam Paging paging,
      @jakarta.ws.rs.core.Context HttpServerRequest request) {
    Search search = Search.of(q);
    int limit = paging.limit();
    Site site = Site.of(request);
    return Page.of(
        page(id, search, paging.cursor().orElse(0), limit + 1),
        limit,
        Entry::number,
        entry -> new EntryView(entry.id(), entry.person(), entry.userId(), links.url(entry, site)));
  }

  @GET
  @Path("links.csv")
  @Operation(
      summary = "The roster with its links, for a mail merge (instructors)",
      description = "`separator` is comma or semicolon.")
  @APIResponse(
      responseCode = "200",
      description = "A file that can be imported again",
      content = @Content(mediaType = "text/csv"))
  public void download(
      @RestPath String id,
      @RestQuery @Nullable String separator,
      @jakarta.ws.rs.core.Context HttpServerRequest request) {
    String title = reads.as(Entries.READERS, id, seat -> seat.workshop().title);
    char between = Csv.separator(separator);
    Site site = Site.of(request);
    attachments.send(
        request,
        title + " links.csv",
        Csv.MEDIA_TYPE,
        out -> {
          Csv csv = new Csv(out, between);
          csv.row(List.of("name", "email", "role", "team", "tags", "link"));
          List<Entry> page = page(id, Search.of(""), 0, 1_000);
          while (!page.isEmpty()) {
            for (Entry entry : page) {
              Person person = entry.person();
              csv.row(
                  Arrays.asList(
                      person.name(),
                      person.email(),
                      person.role().wireName(),
                      person.team(),
                      String.join(", ", person.tags()),
                      links.url(entry, site)));
            }
            page = page(id, Search.of(""), page.get(page.size() - 1).number(), 1_000);
          }
        });
  }

  @DELETE
  @Path("{entry_id}")
  @Operation(
      summary =
          "Take someone off the roster, which voids their link but not their seat (instructors)")
  public CompletionStage<Void> remove(@RestPath String id, @RestPath("entry_id") String entryId) {
    return writes.remove(
        id,
        Role.INSTRUCTORS,
        (commit, actor) -> {
          if (!entries.remove(actor.workshopId, Ids.of("entry", entryId))) {
            throw Ids.notFound("entry");
          }
        });
  }

  private List<Entry> page(String id, Search search, long after, int count) {
    return reads.as(
        Entries.READERS, id, seat -> entries.after(seat.workshop().id, search, after, count));
  }

  private Workshop openWorkshop(String id) {
    Workshop workshop = reads.asInstructor(id, Seat::workshop);
    workshop.requireOpen();
    return workshop;
  }
}

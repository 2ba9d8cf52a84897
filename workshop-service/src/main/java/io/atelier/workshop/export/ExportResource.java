package io.atelier.workshop.export;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.download.Attachments;
import io.atelier.workshop.download.Csv;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Report")
@Path("/api/v1/workshops/{id}/export")
public final class ExportResource {
  private final Reads reads;
  private final Attachments attachments;
  private final NotesDownload notes;
  private final JsonExport json;
  private final CsvExport csv;

  ExportResource(
      Reads reads, Attachments attachments, NotesDownload notes, JsonExport json, CsvExport csv) {
    this.reads = reads;
    this.attachments = attachments;
    this.notes = notes;
    this.json = json;
    this.csv = csv;
  }

  @GET
  @Blocking
  @Operation(
      summary = "The workshop as a file",
      description =
          "`format` is md (the default; `names=true` adds the authors), json, or for staff csv, with"
              + " `table` ("
              + CsvTableNames.PLACEHOLDER
              + ") and `separator` (comma or semicolon).")
  @APIResponse(
      responseCode = "200",
      description = "The file",
      content = {
        @Content(mediaType = "text/markdown"),
        @Content(mediaType = "application/json", schema = @Schema(type = SchemaType.OBJECT)),
        @Content(mediaType = "text/csv")
      })
  public CompletionStage<Void> export(
      @RestPath String id,
      @RestQuery @Nullable String format,
      @RestQuery @Nullable String names,
      @RestQuery @Nullable String table,
      @RestQuery @Nullable String separator,
      @jakarta.ws.rs.core.Context HttpServerRequest request) {
    Seat seat = reads.asCaller(id, found -> found);

    String title = seat.workshop().title;
    switch (requireNonNullElse(format, "md")) {
      case "md" -> {
        return notes.send(request, seat, Input.flag("names", names));
      }
      case "json" ->
          attachments.send(
              request,
              title + ".json",
              MediaType.APPLICATION_JSON,
              out -> json.write(ExportSource.personal(reads, seat), out));
      case "csv" -> {
        seat.participant().requireRole(Role.STAFF);
        ExportPart.CsvTable chosen = csv.table(table);
        char between = Csv.separator(separator);
        attachments.send(
            request,
            title + " " + chosen.name() + ".csv",
            Csv.MEDIA_TYPE,
            out -> csv.write(chosen, ExportSource.personal(reads, seat), new Csv(out, between)));
      }
      default ->
          throw Refusal.invalid(
              "format",
              new FieldReasons.NotOneOf(List.of("md", "json", "csv")),
              "must be md, json or csv");
    }
    return CompletableFuture.allOf();
  }
}

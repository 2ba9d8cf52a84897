package io.atelier.workshop.report;

import static java.util.Objects.requireNonNull;

import io.atelier.workshop.core.room.Reads;
import io.quarkus.arc.All;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Report")
@Path("/api/v1/workshops/{id}/report")
public final class ReportResource {
  private final Reads reads;
  private final Map<String, ReportPart<?>> parts;

  ReportResource(Reads reads, @All List<ReportPart<?>> parts) {
    this.reads = reads;
    this.parts = parts.stream().collect(Collectors.toMap(ReportResource::nameOf, part -> part));
  }

  @GET
  @Operation(
      summary = "Attendance, exercises, help and questions in figures (staff)",
      description = "Poll results and feedback have routes of their own.")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content = @Content(mediaType = "application/json", schema = @Schema(ref = ReportSchema.NAME)))
  public Map<String, Object> report(@RestPath String id) {
    return reads.asStaff(
        id,
        seat -> {
          Map<String, Object> report = new TreeMap<>();
          parts.forEach((name, part) -> report.put(name, part.of(seat.workshop().id)));
          return report;
        });
  }

  private static String nameOf(ReportPart<?> part) {
    return requireNonNull(
            part.getClass().getAnnotation(ReportMember.class), part + " has no @ReportMember")
        .value();
  }
}

package io.atelier.workshop.core.room;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What a join page shows. The link to the call is only for those with a seat.
 *
 * @param seated whether the caller has one
 */
@Schema(name = "WorkshopPreview")
public record Preview(
    UUID workshopId,
    String title,
    String description,
    Instant startTime,
    Instant endTime,
    String timeZone,
    Status status,
    Access access,
    boolean seated) {
  public static Preview of(Workshop workshop, boolean seated) {
    return new Preview(
        workshop.id,
        workshop.title,
        workshop.description,
        workshop.startTime,
        workshop.endTime,
        workshop.timeZone,
        workshop.status,
        workshop.access,
        seated);
  }
}

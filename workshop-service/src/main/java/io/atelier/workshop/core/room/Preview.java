package io.atelier.workshop.core.room;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a join page shows. The link to the call is only for those with a seat.
 *
 * @param seated whether the caller has one
 * @param obstacle why joining would be refused just now, apart from {@code access}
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
    boolean seated,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Obstacle obstacle) {

  @Schema(
      name = "JoinObstacle",
      enumeration = {"over", "banned", "locked", "full"})
  public enum Obstacle {
    OVER,
    BANNED,
    LOCKED,
    FULL;

    @JsonValue
    public String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Preview of(Workshop workshop, boolean seated, @Nullable Obstacle obstacle) {
    return new Preview(
        workshop.id,
        workshop.title,
        workshop.description,
        workshop.startTime,
        workshop.endTime,
        workshop.timeZone,
        workshop.status,
        workshop.access,
        seated,
        obstacle);
  }
}

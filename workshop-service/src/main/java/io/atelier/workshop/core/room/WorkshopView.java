package io.atelier.workshop.core.room;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Role;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A workshop as one participant sees it.
 *
 * @param joinCode for staff only
 * @param role the caller's; absent in a snapshot, which has it under {@code me}
 * @param editVersion for instructors only, and absent in a snapshot
 */
@Schema(name = "Workshop")
public record WorkshopView(
    UUID id,
    String title,
    String description,
    Instant startTime,
    Instant endTime,
    String timeZone,
    int maxParticipants,
    @Schema(nullable = true) @Nullable String streamUrl,
    Access access,
    UUID instructorId,
    Status status,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String joinCode,
    Instant createdAt,
    @Schema(nullable = true) @Nullable Instant endedAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Role role,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {

  public static WorkshopView of(Workshop workshop, Role role) {
    return of(workshop, role.isStaff(), role);
  }

  public static WorkshopView withoutRole(Workshop workshop, boolean forStaff) {
    return of(workshop, forStaff, null);
  }

  private static WorkshopView of(Workshop workshop, boolean forStaff, @Nullable Role role) {
    return new WorkshopView(
        workshop.id,
        workshop.title,
        workshop.description,
        workshop.startTime,
        workshop.endTime,
        workshop.timeZone,
        workshop.maxParticipants,
        workshop.streamUrl,
        workshop.access,
        workshop.instructorId,
        workshop.status,
        forStaff ? JoinCodes.shown(workshop.joinCode) : null,
        workshop.createdAt,
        workshop.endedAt,
        role,
        role == Role.INSTRUCTOR ? workshop.editVersion() : null);
  }
}

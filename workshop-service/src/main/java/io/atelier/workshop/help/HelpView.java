package io.atelier.workshop.help;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.NamesPerson;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A request for help.
 *
 * @param content the whole note, which lists and snapshots leave out
 */
@Schema(name = "HelpRequest")
public record HelpView(
    UUID id,
    long ticket,
    HelpStatus status,
    UUID userId,
    @NamesPerson(by = "user_id") String name,
    @Schema(nullable = true) @Nullable UUID teamId,
    @Schema(nullable = true) @Nullable String teamName,
    @Deletable String excerpt,
    @Deletable @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String content,
    @Schema(nullable = true) @Nullable UUID helperId,
    @NamesPerson(by = "helper_id") @Schema(nullable = true) @Nullable String helperName,
    Instant requestedAt,
    @Schema(nullable = true) @Nullable Instant claimedAt,
    @Schema(nullable = true) @Nullable Instant closedAt) {}

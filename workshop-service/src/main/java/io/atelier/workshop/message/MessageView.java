package io.atelier.workshop.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Role;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.protocol.schema.Replacement;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A message as its readers see it.
 *
 * @param audience only on a message in the room's channel that is not for everyone
 * @param senderId null if it is anonymous, as the role then is
 * @param content empty once it is deleted
 */
@Schema(name = "Message")
public record MessageView(
    UUID id,
    String type,
    String channel,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Recipients audience,
    long seq,
    @NamesPerson(by = "sender_id", becomes = Replacement.NULL) @Schema(nullable = true)
        @Nullable UUID senderId,
    @NamesPerson(by = "sender_id") String senderName,
    @NamesPerson(by = "sender_id", becomes = Replacement.NULL) @Schema(nullable = true)
        @Nullable Role senderRole,
    @Deletable String content,
    @Deletable(becomes = Replacement.TRUE) boolean deleted,
    Instant createdAt) {
  public static final String ANONYMOUS = "Anonymous";

  /** Whoever has one of the roles, or the tag. */
  @Schema(name = "MessageAudience")
  public record Recipients(Set<Role> roles, @Schema(nullable = true) @Nullable String tag) {}
}

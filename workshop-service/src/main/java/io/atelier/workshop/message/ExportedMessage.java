package io.atelier.workshop.message;

import io.atelier.protocol.Role;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message as the JSON export has it. */
public record ExportedMessage(
    UUID id,
    long seq,
    Instant createdAt,
    String type,
    String channel,
    @Nullable UUID senderId,
    String senderName,
    @Nullable Role senderRole,
    String content) {
  public static ExportedMessage of(MessageView view) {
    return new ExportedMessage(
        view.id(),
        view.seq(),
        view.createdAt(),
        view.type(),
        view.channel(),
        view.senderId(),
        view.senderName(),
        view.senderRole(),
        view.content());
  }
}

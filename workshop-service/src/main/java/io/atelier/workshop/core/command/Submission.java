package io.atelier.workshop.core.command;

import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.room.Participants;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A command and its sender.
 *
 * @param receiptKey under which it is done at most once, if it is
 */
public record Submission(UUID userId, CommandEnvelope envelope, @Nullable String receiptKey) {
  public static Submission overHttp(UUID userId, CommandEnvelope envelope) {
    return new Submission(userId, envelope, envelope.id() == null ? null : "id:" + envelope.id());
  }

  /**
   * A command without an id is known by its place on its socket, so a node may forward it twice.
   */
  static Submission overSocket(CommandBatch.Forwarded forwarded, CommandEnvelope envelope) {
    UUID userId = UUID.fromString(forwarded.userId());
    return envelope.id() != null
        ? overHttp(userId, envelope)
        : new Submission(
            userId, envelope, "socket:" + forwarded.connectionId() + ":" + forwarded.number());
  }

  /**
   * Under the user of the seat that the sender holds, as on a socket, so that both share receipts.
   */
  Submission fromSeatIn(UUID workshopId, Map<Participants.Key, UUID> seatUsers) {
    UUID seatUser = seatUsers.getOrDefault(new Participants.Key(workshopId, userId), userId);
    return new Submission(seatUser, envelope, receiptKey);
  }

  /** A member of the command that has not been checked yet, if it is an id. */
  public Optional<UUID> idIn(String member) {
    return Ids.parse(envelope.body().path(member).asText());
  }
}

package io.atelier.workshop.moderation;

import io.atelier.protocol.schema.NamesPerson;
import io.atelier.workshop.core.room.Participant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A mute or a ban as staff see it: of a named person, or of a message's unnamed author.
 *
 * @param kind {@link #MUTE} or {@link #BAN}
 */
record Sanction(
    String kind,
    @Nullable UUID userId,
    @NamesPerson(by = "user_id") @Nullable String name,
    @Nullable UUID messageId) {
  static final String MUTE = "mute";
  static final String BAN = "ban";

  static Sanction of(String kind, Participant participant) {
    return new Sanction(kind, participant.userId, participant.name, null);
  }

  static Sanction muteOfAuthor(UUID messageId) {
    return new Sanction(MUTE, null, null, messageId);
  }
}

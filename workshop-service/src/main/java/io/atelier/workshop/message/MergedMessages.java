package io.atelier.workshop.message;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Gives a freed seat's messages and private conversations to the seat that stays. */
@Singleton
final class MergedMessages {
  private final Sql sql;

  MergedMessages(Sql sql) {
    this.sql = sql;
  }

  void follow(@Observes SeatsMerged merged) {
    Participant kept = merged.kept();
    sql.update(
        "update messages set sender_id = ?, sender_name = ? where workshop_id = ? and sender_id = ? and (? or not anonymous)",
        kept.userId,
        kept.name,
        merged.workshopId(),
        merged.other().userId,
        merged.withAnonymous());
    // Last, since the readers of this commit's own messages are not stored until then.
    merged
        .commit()
        .atEnd(
            () ->
                readdress(
                    merged.workshopId(), merged.other().userId.toString(), kept.userId.toString()));
  }

  /** A person's own channel has their id in its name, as its audience does. */
  private void readdress(UUID workshopId, String from, String to) {
    sql.update(
        """
        with freed as (delete from message_readers where workshop_id = ? and key = ? returning *),
          filed as (
            insert into message_readers (workshop_id, in_room, key, seq)
            select workshop_id, in_room, ?, seq from freed on conflict do nothing)
        update messages m set channel = replace(channel, ?, ?), audience = replace(audience, ?, ?)
        from freed where (m.workshop_id, m.seq) = (freed.workshop_id, freed.seq)
        """,
        workshopId,
        Audience.keyOfUser(from),
        Audience.keyOfUser(to),
        from,
        to,
        from,
        to);
  }
}

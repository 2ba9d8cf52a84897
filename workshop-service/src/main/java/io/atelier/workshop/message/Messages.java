package io.atelier.workshop.message;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** Posts and deletes messages, within a commit. */
@Singleton
public final class Messages {
  private final Session session;
  private final Sql sql;
  private final Event<MessageDeleted> deletions;

  Messages(Session session, Sql sql, Event<MessageDeleted> deletions) {
    this.session = session;
    this.sql = sql;
    this.deletions = deletions;
  }

  /** Stores it and emits its {@code message} event. */
  public MessageView post(Commit commit, Draft draft) {
    Audience audience = draft.channel().audience();
    Message message = new Message();
    message.id = draft.id();
    message.workshopId = commit.workshop().id;
    message.seq = commit.nextSeq();
    message.type = draft.type();
    message.channel = draft.channel().name();
    message.audience = audience.equals(Audience.EVERYONE) ? null : Json.write(audience);
    message.senderId = draft.sender().userId;
    message.senderName = draft.sender().name;
    message.senderRole = draft.sender().role;
    message.anonymous = draft.anonymous();
    message.content = draft.content();
    message.createdAt = commit.now();
    session.persist(message);
    if (message.audience != null) {
      file(commit, message, audience);
    }
    MessageView view = message.view();
    commit.emitAbout(message.id, audience, new MessageEvents.Posted(view));
    return view;
  }

  /** To someone outside its audience, a message does not exist. */
  public Message seenBy(Participant participant, String id) {
    return Ids.parse(id)
        .map(uuid -> session.find(Message.class, uuid))
        .filter(message -> message.workshopId.equals(participant.workshopId))
        .filter(message -> message.audience().includes(participant.viewer(), null))
        .orElseThrow(() -> Ids.notFound("message"));
  }

  /** Whether staff have written in this channel since this person last did. */
  public boolean awaitsReplyFrom(Participant person, String channel) {
    return session
        .createSelectionQuery(
            """
            select senderId from Message
            where workshopId = :workshop and channel = :channel and (senderId = :person or senderRole in :staff)
            order by seq desc
            """,
            UUID.class)
        .setParameter("workshop", person.workshopId)
        .setParameter("channel", channel)
        .setParameter("person", person.userId)
        .setParameterList("staff", Role.STAFF)
        .setMaxResults(1)
        .uniqueResultOptional()
        .filter(sender -> !sender.equals(person.userId))
        .isPresent();
  }

  /** Deletes its text for good. It keeps its place, so that every list keeps its length. */
  public void delete(Commit commit, Message message) {
    message.content = "";
    message.deleted = true;
    commit.deleteText(message.id);
    commit.emit(message.audience(), new MessageEvents.Deleted(message.id));
    deletions.fire(new MessageDeleted(commit, message.id));
  }

  private void file(Commit commit, Message message, Audience audience) {
    if (audience.exceptUserId() != null || audience.connectionId() != null) {
      throw new IllegalArgumentException("History cannot serve this audience");
    }
    PendingReaders.of(commit, sql).add(message, History.keysOf(audience));
  }

  void erasing(@Observes Erasing erasing) {
    sql.update(
        "update messages set anonymous = true, sender_name = ? where workshop_id = ? and sender_id = ?",
        User.ERASED_NAME,
        erasing.workshopId(),
        erasing.userId());
  }
}

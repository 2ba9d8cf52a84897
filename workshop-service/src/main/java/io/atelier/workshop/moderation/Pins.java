package io.atelier.workshop.moderation;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageDeleted;
import io.atelier.workshop.message.MessageView;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** The messages that stay in view above the chat, in the order of their pinning. */
@Singleton
final class Pins implements SharedSection<List<MessageView>> {
  static final int MAX = 5;

  private final Sql sql;
  private final History history;

  Pins(Sql sql, History history) {
    this.sql = sql;
    this.history = history;
  }

  @Override
  public String name() {
    return "pins";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(ModerationEvents.class);
  }

  @Override
  public Function<Viewer, List<MessageView>> load(Workshop workshop, List<Viewer> viewers) {
    List<UUID> ids = idsIn(workshop.id);
    Map<UUID, MessageView> messages = ids.isEmpty() ? Map.of() : history.byId(ids);
    List<MessageView> pins = ids.stream().map(id -> requireNonNull(messages.get(id))).toList();
    return viewer -> pins;
  }

  /** Says whether that changed anything. */
  boolean pin(Commit commit, MessageView message) {
    List<UUID> pinned = idsIn(commit.workshop().id);
    if (pinned.contains(message.id())) {
      return false;
    }
    if (pinned.size() >= MAX) {
      throw new Refusal(new ModerationReasons.TooManyPins(MAX));
    }
    sql.update(
        "insert into pins (message_id, workshop_id, seq) values (?, ?, ?)",
        message.id(),
        commit.workshop().id,
        commit.nextSeq());
    commit.emitAbout(message.id(), Audience.EVERYONE, new ModerationEvents.Pinned(message));
    return true;
  }

  /** Says whether that changed anything. */
  boolean unpin(Commit commit, UUID messageId) {
    boolean pinned = sql.update("delete from pins where message_id = ?", messageId) > 0;
    if (pinned) {
      commit.emit(Audience.EVERYONE, new ModerationEvents.Unpinned(messageId));
    }
    return pinned;
  }

  void deleted(@Observes MessageDeleted deletion) {
    unpin(deletion.commit(), deletion.messageId());
  }

  private List<UUID> idsIn(UUID workshopId) {
    return sql.list(
        "select message_id from pins where workshop_id = ? order by seq",
        row -> Sql.uuid(row, "message_id"),
        workshopId);
  }
}

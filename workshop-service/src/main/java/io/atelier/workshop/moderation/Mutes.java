package io.atelier.workshop.moderation;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import io.atelier.workshop.message.Authorship;
import io.atelier.workshop.message.Message;
import io.atelier.workshop.message.Messages;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** Mutes people, by name or as a message's author, and tells each whether they are muted. */
@Singleton
final class Mutes implements SnapshotSection<Boolean> {
  private final Sanctions sanctions;
  private final Messages messages;
  private final List<Authorship> authorships;
  private final ModerationLog log;
  private final Sql sql;

  Mutes(
      Sanctions sanctions,
      Messages messages,
      @All List<Authorship> authorships,
      ModerationLog log,
      Sql sql) {
    this.sanctions = sanctions;
    this.messages = messages;
    this.authorships = authorships;
    this.log = log;
    this.sql = sql;
  }

  @Override
  public String name() {
    return "muted";
  }

  @Override
  public Function<Viewer, Boolean> load(Workshop workshop, List<Viewer> viewers) {
    Set<String> muted =
        Set.copyOf(
            sql.list(
                "select user_id from sanctions where workshop_id = ? and kind = ?",
                row -> row.getString("user_id"),
                workshop.id,
                Sanction.MUTE));
    return viewer -> muted.contains(viewer.userId());
  }

  void setForUser(Commit commit, Participant actor, String userId, boolean muting) {
    Participant named = commit.targetOrFormer(userId);
    Participant target = muting ? commit.current(named) : named;
    if (muting && target.role.isStaff()) {
      throw new Refusal(new ModerationReasons.StaffCannotBeMuted());
    }
    set(commit, actor, target, Sanction.of(Sanction.MUTE, target), muting);
  }

  void setForAuthor(Commit commit, Participant actor, String messageId, boolean muting) {
    UUID id = Ids.of("message", messageId);
    Optional<UUID> unnamed =
        sanctions
            .mutedFor(actor.workshopId, id)
            .or(
                () ->
                    authorships.stream()
                        .flatMap(it -> it.authorOf(actor, id).stream())
                        .findFirst());
    if (unnamed.isEmpty()) {
      Message message = messages.seenBy(actor, messageId);
      if (message.view().senderId() != null) {
        setForUser(commit, actor, message.authorId().toString(), muting);
        return;
      }
      unnamed = Optional.of(message.authorId());
    }
    Participant author = commit.participant(unnamed.get()).orElseThrow();
    set(commit, actor, muting ? commit.current(author) : author, Sanction.muteOfAuthor(id), muting);
  }

  private void set(
      Commit commit, Participant actor, Participant target, Sanction mute, boolean muting) {
    if (muting ? sanctions.impose(commit, target, mute) : sanctions.lift(commit, target, mute)) {
      target.muted = sanctions.has(target, Sanction.MUTE);
      // Even if it is no news to them: staff can count the holes in the seq.
      commit.emit(Audience.ofUser(target.userId), new ModerationEvents.MuteChanged(target.muted));
      log.record(commit, actor, muting ? "mute" : "unmute", mute.userId(), mute.messageId(), null);
    }
  }
}

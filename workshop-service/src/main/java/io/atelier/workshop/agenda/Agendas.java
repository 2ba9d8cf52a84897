package io.atelier.workshop.agenda;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Reads and moves a workshop's current item and cue, within a commit. */
@Singleton
public final class Agendas {
  private final Session session;

  Agendas(Session session) {
    this.session = session;
  }

  public @Nullable UUID currentItemId(Commit commit) {
    return of(commit).currentId;
  }

  /** Null takes the cue away. Giving the one that stands changes nothing. */
  public void giveCue(Commit commit, @Nullable Cue cue) {
    Agenda agenda = of(commit);
    if (Objects.equals(agenda.cue(), cue)) {
      return;
    }
    agenda.cueKind = cue == null ? null : cue.kind();
    agenda.cueNote = cue == null ? "" : cue.note();
    agenda.cueEndsAt = cue == null ? null : cue.endsAt();
    commit.emit(Audience.EVERYONE, new AgendaEvents.CueChanged(cue));
  }

  /** Takes the cue away if it is of this kind. */
  public void withdrawCue(Commit commit, Cue.Kind kind) {
    if (of(commit).cueKind == kind) {
      giveCue(commit, null);
    }
  }

  @Nullable Cue cue(Commit commit) {
    Agenda agenda = session.find(Agenda.class, commit.workshop().id);
    return agenda == null ? null : agenda.cue();
  }

  /** Returns whether the current item changed. */
  boolean makeCurrent(Commit commit, @Nullable UUID itemId) {
    Agenda agenda = of(commit);
    if (Objects.equals(agenda.currentId, itemId)) {
      return false;
    }
    agenda.currentId = itemId;
    agenda.currentSince = itemId == null ? null : commit.now();
    commit.emit(Audience.EVERYONE, new AgendaEvents.Advanced(agenda.current()));
    return true;
  }

  /** In order. */
  List<AgendaItem> items(UUID workshopId) {
    return session
        .createSelectionQuery(
            "from AgendaItem i where i.workshopId = :workshop order by i.position",
            AgendaItem.class)
        .setParameter("workshop", workshopId)
        .list();
  }

  AgendaItem item(Commit commit, String id) {
    return Ids.parse(id)
        .map(uuid -> session.find(AgendaItem.class, uuid))
        .filter(item -> item.workshopId.equals(commit.workshop().id))
        .orElseThrow(() -> Ids.notFound("agenda item"));
  }

  void ending(@Observes WorkshopEnding ending) {
    makeCurrent(ending.commit(), null);
    giveCue(ending.commit(), null);
  }

  /** The items' titles by id, in the agenda's order. */
  public Map<UUID, String> titles(UUID workshopId) {
    Map<UUID, String> titles = new LinkedHashMap<>();
    items(workshopId).forEach(item -> titles.put(item.id, item.title));
    return titles;
  }

  private Agenda of(Commit commit) {
    Agenda agenda = session.find(Agenda.class, commit.workshop().id);
    if (agenda == null) {
      agenda = new Agenda();
      agenda.workshopId = commit.workshop().id;
      session.persist(agenda);
    }
    return agenda;
  }
}

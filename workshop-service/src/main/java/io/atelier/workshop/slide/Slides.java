package io.atelier.workshop.slide;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import io.atelier.workshop.resource.ResourceChanging;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A workshop's current slide. It is always a page that exists, of a deck that is released. */
@Singleton
final class Slides implements SharedSection<Slides.State> {
  private final Sql sql;

  Slides(Sql sql) {
    this.sql = sql;
  }

  record Slide(UUID resourceId, int page) {}

  record State(@Nullable Slide current) {}

  @Override
  public String name() {
    return "slides";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(SlideEvents.class);
  }

  @Override
  public Function<Viewer, State> load(Workshop workshop, List<Viewer> viewers) {
    State state = new State(current(workshop).orElse(null));
    return viewer -> state;
  }

  Optional<Slide> current(Workshop workshop) {
    return sql.first(
        "select resource_id, page from current_slides where workshop_id = ?",
        row -> new Slide(Sql.uuid(row, "resource_id"), row.getInt("page")),
        workshop.id);
  }

  void show(Commit commit, Slide slide) {
    sql.update(
        """
        insert into current_slides (workshop_id, resource_id, page) values (?, ?, ?)
        on conflict (workshop_id) do update set resource_id = excluded.resource_id, page = excluded.page
        """,
        commit.workshop().id,
        slide.resourceId(),
        slide.page());
    commit.emit(Audience.EVERYONE, new SlideEvents.Changed(slide));
  }

  void stop(Commit commit) {
    if (sql.update("delete from current_slides where workshop_id = ?", commit.workshop().id) > 0) {
      commit.emit(Audience.EVERYONE, new SlideEvents.Stopped());
    }
  }

  void ending(@Observes WorkshopEnding ending) {
    stop(ending.commit());
  }

  void deckChanging(@Observes ResourceChanging change) {
    boolean pageGone =
        current(change.commit().workshop())
            .filter(slide -> slide.resourceId().equals(change.resourceId()))
            .filter(slide -> slide.page() > change.pagesLeft())
            .isPresent();
    if (pageGone && change.pagesLeft() == 0) {
      stop(change.commit());
    } else if (pageGone) {
      show(change.commit(), new Slide(change.resourceId(), change.pagesLeft()));
    }
  }
}

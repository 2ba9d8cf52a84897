package io.atelier.workshop.poll;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The polls that are on the stage. The others are paged over HTTP. */
@Singleton
final class PollSection implements SharedSection<List<PollView>> {
  private final Polls polls;

  PollSection(Polls polls) {
    this.polls = polls;
  }

  @Override
  public String name() {
    return "polls";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(PollEvents.class);
  }

  @Override
  public boolean isPaged() {
    return true;
  }

  @Override
  public Function<Viewer, List<PollView>> load(Workshop workshop, List<Viewer> viewers) {
    List<Poll> shown = polls.onStage(workshop.id);
    List<PollView> staffs = shown.stream().map(it -> it.view(true, it.published())).toList();
    List<PollView> attendees = shown.stream().map(it -> it.view(false, it.published())).toList();
    return viewer -> viewer.role().isStaff() ? staffs : attendees;
  }
}

package io.atelier.workshop.details;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

@Singleton
final class WorkshopSection implements SnapshotSection<WorkshopView> {
  @Override
  public String name() {
    return "workshop";
  }

  @Override
  public Function<Viewer, WorkshopView> load(Workshop workshop, List<Viewer> viewers) {
    return viewer -> WorkshopView.withoutRole(workshop, viewer.role().isStaff());
  }
}

package io.atelier.workshop.exercise;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** The viewer's own status in each exercise, so that a reconnect needs no further request. */
@Singleton
final class WorkSection implements SnapshotSection<Map<UUID, ExerciseWork.Outline>> {
  private final WorkQueries queries;

  WorkSection(WorkQueries queries) {
    this.queries = queries;
  }

  @Override
  public String name() {
    return "exercise_work";
  }

  @Override
  public Function<Viewer, Map<UUID, ExerciseWork.Outline>> load(
      Workshop workshop, List<Viewer> viewers) {
    Map<String, Map<UUID, ExerciseWork.Outline>> outlines = queries.outlines(workshop.id, viewers);
    return viewer -> outlines.getOrDefault(viewer.userId(), Map.of());
  }
}

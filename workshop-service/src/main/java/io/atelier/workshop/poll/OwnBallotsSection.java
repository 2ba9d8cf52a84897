package io.atelier.workshop.poll;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The viewer's ballots in the polls on the stage, so that coming into the room makes no request for
 * them. No event follows it: a client adds the votes that it sends itself.
 */
@Singleton
final class OwnBallotsSection implements SnapshotSection<List<Ballots.Own>> {
  private final Ballots ballots;

  OwnBallotsSection(Ballots ballots) {
    this.ballots = ballots;
  }

  @Override
  public String name() {
    return "own_ballots";
  }

  @Override
  public Function<Viewer, List<Ballots.Own>> load(Workshop workshop, List<Viewer> viewers) {
    Map<String, List<Ballots.Own>> byUser =
        ballots.onStage(workshop.id, viewers.stream().map(Viewer::userId).toList());
    return viewer -> byUser.getOrDefault(viewer.userId(), List.of());
  }
}

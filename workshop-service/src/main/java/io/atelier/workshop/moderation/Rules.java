package io.atelier.workshop.moderation;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** The rules that hold for a whole room. */
record Rules(int slowModeSeconds, boolean locked) {
  static Rules of(Workshop workshop) {
    return new Rules(workshop.slowModeSeconds, workshop.locked);
  }

  @Singleton
  static final class Section implements SnapshotSection<Rules> {
    @Override
    public String name() {
      return "rules";
    }

    @Override
    public Function<Viewer, Rules> load(Workshop workshop, List<Viewer> viewers) {
      return viewer -> of(workshop);
    }
  }
}

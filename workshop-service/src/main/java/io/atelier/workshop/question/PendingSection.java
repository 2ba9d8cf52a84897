package io.atelier.workshop.question;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** How many questions await approval: for staff all of them, for an attendee their own. */
@Singleton
final class PendingSection implements SnapshotSection<Integer> {
  private final QuestionLists lists;

  PendingSection(QuestionLists lists) {
    this.lists = lists;
  }

  @Override
  public String name() {
    return "pending_questions";
  }

  @Override
  public Function<Viewer, Integer> load(Workshop workshop, List<Viewer> viewers) {
    int all = lists.pendingCount(workshop.id);
    if (all == 0) {
      return viewer -> 0;
    }
    Map<UUID, Integer> own =
        lists.pendingByAuthor(workshop.id, viewers.stream().map(PendingSection::idOf).toList());
    return viewer -> viewer.role().isStaff() ? all : own.getOrDefault(idOf(viewer), 0);
  }

  private static UUID idOf(Viewer viewer) {
    return UUID.fromString(viewer.userId());
  }
}

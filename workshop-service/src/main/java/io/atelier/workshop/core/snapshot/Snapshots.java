package io.atelier.workshop.core.snapshot;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Json;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Builds snapshots. Each method needs a transaction that sees the database at one moment. */
@Singleton
final class Snapshots {
  private final List<SnapshotSection<?>> sections;

  Snapshots(@All List<SnapshotSection<?>> sections) {
    this.sections = sections.stream().sorted(Comparator.comparing(SnapshotSection::name)).toList();
  }

  /**
   * Several viewers' snapshots, as in {@link Admissions}.
   *
   * @param parts every distinct member once
   * @param indexes each viewer's members
   */
  record Shared(List<String> parts, Map<Viewer, List<Integer>> indexes) {}

  Shared of(Workshop workshop, List<Viewer> viewers) {
    List<String> parts = new ArrayList<>();
    Map<Viewer, List<Integer>> indexes = new HashMap<>();
    if (viewers.isEmpty()) {
      return new Shared(parts, indexes);
    }
    for (SnapshotSection<?> section : sections) {
      Function<Viewer, ?> values = section.load(workshop, viewers);
      Map<Object, Integer> encoded = new HashMap<>();
      for (Viewer viewer : viewers) {
        int index =
            encoded.computeIfAbsent(
                values.apply(viewer),
                value -> {
                  parts.add("\"" + section.name() + "\":" + Json.write(value));
                  return parts.size() - 1;
                });
        indexes.computeIfAbsent(viewer, first -> new ArrayList<>()).add(index);
      }
    }
    return new Shared(parts, indexes);
  }

  /** The finished frame for one participant. */
  String frame(Seat seat) {
    Viewer viewer = seat.participant().viewer();
    Shared shared = of(seat.workshop(), List.of(viewer));
    return new Admissions(seat.workshop().headSeq, 0, shared.parts(), List.of())
        .snapshotFrame(requireNonNull(shared.indexes().get(viewer)));
  }

  /**
   * Whether the events after this one, as the participant may see them today, are the whole story.
   */
  static boolean canFollowOn(Seat seat, long after) {
    return after >= seat.participant().viewSince && after <= seat.workshop().headSeq;
  }
}

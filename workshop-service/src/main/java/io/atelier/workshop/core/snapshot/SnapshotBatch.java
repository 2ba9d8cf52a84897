package io.atelier.workshop.core.snapshot;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions.Held;
import io.atelier.workshop.core.room.Workshop;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots of several viewers at one moment, as indexes into parts that they share. It reads
 * only what the snapshots that are taken from it need, and belongs to one transaction.
 */
final class SnapshotBatch {
  /**
   * A snapshot that may be taken.
   *
   * @param held what the client has already, which the snapshot may then leave out
   */
  record Wanted(Viewer viewer, boolean lean, @Nullable Held held) {}

  private final Workshop workshop;
  private final List<SnapshotSection<?>> sections;
  private final SharedParts.Current shared;
  private final Map<SnapshotSection<?>, Member> members = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Integer> indexOfText = new HashMap<>();
  private long personalBytes;

  SnapshotBatch(
      Workshop workshop,
      List<SnapshotSection<?>> sections,
      SharedParts sharedParts,
      List<Wanted> all) {
    this.workshop = workshop;
    this.sections = sections;
    shared =
        sharedParts.at(
            workshop,
            all.stream()
                .flatMap(wanted -> Stream.ofNullable(wanted.held()))
                .mapToLong(Held::seq)
                .reduce(workshop.headSeq, Math::min));
    for (Wanted wanted : all) {
      for (SnapshotSection<?> section : sections) {
        members.computeIfAbsent(formOf(section, wanted), Member::new).readers.add(wanted);
      }
    }
  }

  /** The indexes of one snapshot's parts. Take them in the order in which they were wanted. */
  List<Integer> take(Wanted wanted) {
    List<Integer> indexes = new ArrayList<>();
    for (SnapshotSection<?> section : sections) {
      Member member = requireNonNull(members.get(formOf(section, wanted)));
      if (!member.isHeldBy(wanted)) {
        indexes.add(member.indexFor(wanted.viewer()));
      }
    }
    return indexes;
  }

  /** Of the snapshots taken so far. */
  List<Part> parts() {
    return parts;
  }

  /** About the size of the parts that grow with the number of snapshots taken. */
  long personalBytes() {
    return personalBytes;
  }

  private static SnapshotSection<?> formOf(SnapshotSection<?> section, Wanted wanted) {
    return wanted.lean() ? section.lean() : section;
  }

  private int indexOf(Part part) {
    return indexOfText.computeIfAbsent(
        part.text(),
        text -> {
          parts.add(part);
          return parts.size() - 1;
        });
  }

  /** One section's values in this batch. */
  private final class Member {
    final List<Wanted> readers = new ArrayList<>();
    private final SnapshotSection<?> section;
    private final Map<Role, Part> partOfRole = new EnumMap<>(Role.class);
    private final Map<Object, Integer> indexOfValue = new HashMap<>();
    private @Nullable Predicate<Viewer> personal;
    private @Nullable Function<Viewer, ?> values;

    Member(SnapshotSection<?> section) {
      this.section = section;
    }

    int indexFor(Viewer viewer) {
      if (section instanceof SharedSection<?> common && !isPersonalFor(viewer)) {
        return indexOf(partOf(common, viewer.role()));
      }
      if (values == null) {
        values =
            section.load(
                workshop,
                readers.stream()
                    .map(Wanted::viewer)
                    .filter(this::isPersonalFor)
                    .distinct()
                    .toList());
      }
      return indexOfValue.computeIfAbsent(
          values.apply(viewer),
          value -> {
            Part part = Part.personal(section, value);
            personalBytes += part.text().length();
            return indexOf(part);
          });
    }

    boolean isHeldBy(Wanted wanted) {
      Held held = wanted.held();
      if (held == null
          || held.seq() > workshop.headSeq
          || !(section instanceof SharedSection<?> common)) {
        return false;
      }
      Role former = held.viewer().role();
      Role role = wanted.viewer().role();
      return shared.lastChange(common, former) <= held.seq()
          && !isPersonalFor(held.viewer())
          && !isPersonalFor(wanted.viewer())
          && (former == role
              || (!common.isPaged() && partOf(common, former).equals(partOf(common, role))));
    }

    private Part partOf(SharedSection<?> common, Role role) {
      return partOfRole.computeIfAbsent(role, first -> shared.part(common, role));
    }

    private boolean isPersonalFor(Viewer viewer) {
      if (!(section instanceof SharedSection<?> common)) {
        return true;
      }
      if (personal == null) {
        personal =
            common.exceptions(
                workshop, readers.stream().flatMap(SnapshotBatch::presentAndFormer).toList());
      }
      return personal.test(viewer);
    }
  }

  private static Stream<Viewer> presentAndFormer(Wanted wanted) {
    return Stream.concat(
        Stream.of(wanted.viewer()), Stream.ofNullable(wanted.held()).map(Held::viewer));
  }
}

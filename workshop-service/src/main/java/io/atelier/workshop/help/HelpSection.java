package io.atelier.workshop.help;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open requests that a viewer may see, in the queue's order. */
@Singleton
final class HelpSection implements SnapshotSection<List<HelpView>> {
  private final HelpRequests requests;

  HelpSection(HelpRequests requests) {
    this.requests = requests;
  }

  @Override
  public String name() {
    return "help_requests";
  }

  @Override
  public Function<Viewer, List<HelpView>> load(Workshop workshop, List<Viewer> viewers) {
    List<HelpRequest> open = needed(workshop.id, viewers);
    Map<String, HelpRequest> byKey = new HashMap<>();
    open.forEach(request -> request.askers().keys().forEach(key -> byKey.put(key, request)));
    return viewer ->
        (viewer.role().isStaff()
                ? open.stream()
                : viewer.keys(null).stream()
                    .flatMap(key -> Stream.ofNullable(byKey.get(key)))
                    .sorted(Comparator.comparingLong(request -> request.ticket)))
            .map(request -> request.brief(viewer))
            .toList();
  }

  private List<HelpRequest> needed(UUID workshopId, List<Viewer> viewers) {
    if (viewers.stream().anyMatch(viewer -> viewer.role().isStaff())) {
      return requests.open(workshopId);
    }
    return requests.openOf(workshopId, ids(viewers, Viewer::userId), ids(viewers, Viewer::teamId));
  }

  private static Set<UUID> ids(List<Viewer> viewers, Function<Viewer, @Nullable String> id) {
    return viewers.stream()
        .flatMap(viewer -> Stream.ofNullable(id.apply(viewer)))
        .map(UUID::fromString)
        .collect(Collectors.toSet());
  }
}

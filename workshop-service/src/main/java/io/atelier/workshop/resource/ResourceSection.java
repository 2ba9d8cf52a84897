package io.atelier.workshop.resource;

import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

@Singleton
final class ResourceSection implements SharedSection<List<ResourceView>> {
  private final Resources resources;

  ResourceSection(Resources resources) {
    this.resources = resources;
  }

  @Override
  public String name() {
    return "resources";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(ResourceEvents.class);
  }

  @Override
  public Function<Viewer, List<ResourceView>> load(Workshop workshop, List<Viewer> viewers) {
    List<Resource> all = resources.all(workshop.id);
    // A resource's audience goes by role alone.
    Map<Role, List<ResourceView>> byRole = new HashMap<>();
    return viewer ->
        byRole.computeIfAbsent(
            viewer.role(),
            role -> all.stream().filter(it -> it.isSeenBy(viewer)).map(Resource::view).toList());
  }
}

package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Singleton
final class MeSection implements SnapshotSection<MeSection.Me> {
  record Me(
      String userId,
      @NamesPerson(by = "user_id") String name,
      Role role,
      @Nullable String teamId,
      List<String> tags) {}

  @Override
  public String name() {
    return "me";
  }

  @Override
  public Function<Viewer, Me> load(Workshop workshop, List<Viewer> viewers) {
    return viewer ->
        new Me(
            viewer.userId(),
            viewer.name(),
            viewer.role(),
            viewer.teamId(),
            viewer.tags().stream().sorted().toList());
  }
}

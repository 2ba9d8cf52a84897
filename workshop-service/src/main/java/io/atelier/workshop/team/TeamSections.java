package io.atelier.workshop.team;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The teams' members of the snapshot. Who is in each team is paged instead. */
final class TeamSections {
  private TeamSections() {}

  @Singleton
  static final class Setup implements SharedSection<Setup.View> {
    private final Teams teams;
    private final History history;

    Setup(Teams teams, History history) {
      this.teams = teams;
      this.history = history;
    }

    record View(
        boolean formed,
        Placement placement,
        @Nullable Integer size,
        boolean breakout,
        @Nullable MessageView notice,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {}

    @Override
    public String name() {
      return "team_setup";
    }

    @Override
    public Set<Class<? extends EventGroup>> changedBy() {
      return Set.of(TeamEvents.class);
    }

    @Override
    public Function<Viewer, View> load(Workshop workshop, List<Viewer> viewers) {
      TeamSetup setup = teams.setup(workshop.id);
      UUID noticeId = setup.noticeId;
      View view =
          new View(
              setup.teamCount > 0,
              setup.placement,
              setup.size,
              setup.breakout,
              noticeId == null ? null : history.byId(List.of(noticeId)).get(noticeId),
              setup.editVersion());
      return viewer -> view;
    }
  }

  /** All teams for staff, and for an attendee their own. */
  @Singleton
  static final class Visible implements SnapshotSection<List<TeamView>> {
    private final Teams teams;

    Visible(Teams teams) {
      this.teams = teams;
    }

    @Override
    public String name() {
      return "teams";
    }

    @Override
    public Function<Viewer, List<TeamView>> load(Workshop workshop, List<Viewer> viewers) {
      List<TeamView> views = needed(workshop.id, viewers).stream().map(Team::view).toList();
      Map<String, List<TeamView>> byId =
          views.stream().collect(Collectors.groupingBy(view -> view.id().toString()));
      return viewer ->
          viewer.role().isStaff() ? views : byId.getOrDefault(viewer.teamId(), List.of());
    }

    private List<Team> needed(UUID workshopId, List<Viewer> viewers) {
      if (viewers.stream().anyMatch(viewer -> viewer.role().isStaff())) {
        return teams.all(workshopId);
      }
      Set<UUID> ids =
          viewers.stream()
              .flatMap(viewer -> Stream.ofNullable(viewer.teamId()))
              .map(UUID::fromString)
              .collect(Collectors.toSet());
      return ids.isEmpty() ? List.of() : teams.among(workshopId, ids);
    }
  }
}

package io.atelier.workshop.team;

import io.atelier.protocol.Role;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The teams in the JSON export. Their members are in the list of participants. */
@Singleton
final class TeamExport implements ExportPart {
  private final Teams teams;

  TeamExport(Teams teams) {
    this.teams = teams;
  }

  record Row(UUID id, String name, @Nullable String callUrl) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(1000, "teams", Role.STAFF, this::writeJson));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    for (Team team : source.read(() -> teams.all(source.workshopId()))) {
      rows.add(new Row(team.id, team.name, team.callUrl));
    }
  }
}

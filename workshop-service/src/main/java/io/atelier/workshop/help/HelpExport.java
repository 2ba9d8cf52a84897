package io.atelier.workshop.help;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The requests for help in the JSON export. */
@Singleton
final class HelpExport implements ExportPart {
  private final HelpRequests requests;

  HelpExport(HelpRequests requests) {
    this.requests = requests;
  }

  record Row(
      UUID id,
      HelpStatus status,
      UUID userId,
      String name,
      @Nullable String teamName,
      @Nullable String content,
      @Nullable String helperName,
      Instant requestedAt,
      @Nullable Instant claimedAt,
      @Nullable Instant closedAt) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(1100, "help_requests", Role.STAFF, this::writeJson));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    source.each(
        (ticket, limit) ->
            Page.of(
                requests.after(source.workshopId(), ticket, limit + 1),
                limit,
                request -> request.ticket,
                request -> request.whole(source.viewer())),
        it ->
            rows.add(
                new Row(
                    it.id(),
                    it.status(),
                    it.userId(),
                    it.name(),
                    it.teamName(),
                    it.content(),
                    it.helperName(),
                    it.requestedAt(),
                    it.claimedAt(),
                    it.closedAt())));
  }
}

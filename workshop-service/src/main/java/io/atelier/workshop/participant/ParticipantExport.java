package io.atelier.workshop.participant;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.export.CsvRows;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.CsvTable;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.presence.TimePresent;
import io.atelier.workshop.roster.RosterEmails;
import io.atelier.workshop.team.Teams;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Everyone who ever had a seat, with their team and their time present, in the exports. */
@Singleton
final class ParticipantExport implements ExportPart {
  private final Sql sql;
  private final RosterEmails emails;

  ParticipantExport(Sql sql, RosterEmails emails) {
    this.sql = sql;
    this.emails = emails;
  }

  record Row(
      UUID userId,
      String name,
      @Nullable String email,
      Role role,
      @Nullable String team,
      List<String> tags,
      Instant joinedAt,
      @Nullable Instant leftAt,
      @Nullable Instant firstSeen,
      @Nullable Instant lastSeen,
      int minutesPresent) {
    Row withEmail(@Nullable String address) {
      return new Row(
          userId,
          name,
          address,
          role,
          team,
          tags,
          joinedAt,
          leftAt,
          firstSeen,
          lastSeen,
          minutesPresent);
    }
  }

  @Override
  public List<JsonList> jsonLists() {
    return List.of(
        new JsonList(800, "participants", Role.STAFF, (source, rows) -> each(source, rows::add)));
  }

  @Override
  public List<CsvTable> csvTables() {
    List<String> headings =
        List.of(
            "name",
            "email",
            "role",
            "team",
            "tags",
            "minutes_present",
            "first_seen_utc",
            "last_seen_utc",
            "joined_at_utc",
            "user_id");
    return List.of(new CsvTable(100, "attendance", headings, this::writeCsv));
  }

  private void writeCsv(ExportSource source, CsvRows rows) throws IOException {
    each(
        source,
        it ->
            rows.add(
                it.name(),
                it.email(),
                it.role(),
                it.team(),
                it.tags(),
                it.minutesPresent(),
                it.firstSeen(),
                it.lastSeen(),
                it.joinedAt(),
                it.userId()));
  }

  private void each(ExportSource source, ExportSource.Sink<Row> sink) throws IOException {
    source.each((after, limit) -> page(source, after, limit), sink);
  }

  private Page<Row> page(ExportSource source, long after, int limit) {
    Page<Row> page =
        Page.read(
            sql,
            limit,
            """
            select p.number, p.user_id, p.name, p.role, p.tags, p.joined_at, p.left_at, p.first_seen,
              p.last_seen, t.name as team, round(seconds / 60.0)::integer as minutes
            from %s p left join %s t on t.id = p.team_id
            where p.workshop_id = ? and p.number > ? order by p.number limit ?
            """
                .formatted(TimePresent.PARTICIPANTS, Teams.VIEW),
            ParticipantExport::read,
            source.workshopId(),
            after);
    Map<UUID, String> addresses =
        emails.seenBy(
            source.viewer().role(),
            source.workshopId(),
            page.items().stream().map(Row::userId).toList());
    return page.map(row -> row.withEmail(addresses.get(row.userId())));
  }

  private static Row read(ResultSet row) throws SQLException {
    return new Row(
        Sql.uuid(row, "user_id"),
        row.getString("name"),
        null,
        Role.valueOf(row.getString("role")),
        row.getString("team"),
        Participant.splitTags(row.getString("tags")),
        Sql.instant(row, "joined_at"),
        Sql.instantOrNull(row, "left_at"),
        Sql.instantOrNull(row, "first_seen"),
        Sql.instantOrNull(row, "last_seen"),
        row.getInt("minutes"));
  }
}

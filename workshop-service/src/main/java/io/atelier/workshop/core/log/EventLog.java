package io.atelier.workshop.core.log;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.Redaction;
import jakarta.inject.Singleton;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events table. Each method needs a running transaction. */
@Singleton
public final class EventLog {
  public static final int MAX_PAGE_EVENTS = 1_000;
  private static final int MAX_PAGE_BYTES = 1024 * 1024;
  private static final int STRETCH = 20_000;
  private static final int MAX_EDITS = 500;

  private final Sql sql;
  private final Redaction redaction;

  EventLog(Sql sql, Redaction redaction) {
    this.sql = sql;
    this.redaction = redaction;
  }

  /** One workshop's new events, and by {@code seq} what they are about. */
  public record Addition(UUID workshopId, List<LoggedEvent> events, Map<Long, UUID> subjects) {}

  private record Row(UUID workshopId, LoggedEvent event, @Nullable UUID subjectId) {}

  /** Adds one transaction's events, which share a timestamp. */
  public void append(List<Addition> additions) {
    List<Row> rows = new ArrayList<>();
    for (Addition addition : additions) {
      for (LoggedEvent event : addition.events()) {
        rows.add(new Row(addition.workshopId(), event, addition.subjects().get(event.seq())));
      }
    }
    if (rows.isEmpty()) {
      return;
    }

    sql.update(
        """
        insert into events (workshop_id, seq, audience, frame, reseats, subject_id, created_at)
        select workshop_id, seq, audience, frame, string_to_array(nullif(reseats, ''), ','), subject_id, ?
        from unnest(?, ?, ?, ?, ?, ?) as e (workshop_id, seq, audience, frame, reseats, subject_id)
        """,
        Instant.ofEpochMilli(rows.get(0).event().timestampMs()),
        rows.stream().map(Row::workshopId).toArray(UUID[]::new),
        rows.stream().mapToLong(row -> row.event().seq()).toArray(),
        rows.stream().map(row -> Json.write(row.event().audience())).toArray(String[]::new),
        rows.stream().map(row -> row.event().frame()).toArray(String[]::new),
        rows.stream()
            .map(row -> String.join(",", row.event().viewChanges()))
            .toArray(String[]::new),
        rows.stream().map(Row::subjectId).toArray(UUID[]::new));
  }

  public void deleteText(UUID workshopId, List<Deletion> deletions) {
    if (deletions.isEmpty()) {
      return;
    }
    Map<UUID, List<Deletion>> bySubject =
        deletions.stream().collect(Collectors.groupingBy(Deletion::subjectId));
    replace(
        workshopId,
        sql.list(
            "select seq, frame, subject_id from events where workshop_id = ? and subject_id = any(?)",
            row -> {
              List<Deletion> own = requireNonNull(bySubject.get(Sql.uuid(row, "subject_id")));
              return edited(row, frame -> own.forEach(deletion -> apply(deletion, frame)));
            },
            workshopId,
            bySubject.keySet().toArray(UUID[]::new)));
  }

  private void apply(Deletion deletion, ObjectNode frame) {
    if (frame.path("seq").asLong() >= deletion.beforeSeq()) {
      return;
    }
    if (deletion.itemId() == null) {
      redaction.deleteText(frame);
    } else {
      redaction.deleteItem(frame, deletion.itemId());
    }
  }

  /**
   * Takes a person's name out of a stretch of the log after a seq. The stretch is short enough to
   * keep no command waiting for long.
   *
   * @return where it ended
   */
  public long erasePerson(UUID workshopId, UUID userId, long after) {
    List<Map.Entry<Long, String>> edited =
        sql.list(
            """
            select seq, frame from events
            where workshop_id = ? and seq > ? and seq <= ? and strpos(frame, ?) > 0
            order by seq limit ?
            """,
            row -> edited(row, frame -> redaction.erasePerson(frame, userId)),
            workshopId,
            after,
            after + STRETCH,
            userId.toString(),
            MAX_EDITS);
    replace(workshopId, edited);
    return edited.size() == MAX_EDITS ? edited.get(MAX_EDITS - 1).getKey() : after + STRETCH;
  }

  private static Map.Entry<Long, String> edited(ResultSet row, Consumer<ObjectNode> edit)
      throws SQLException {
    ObjectNode frame = Json.read(row.getString("frame"), ObjectNode.class);
    edit.accept(frame);
    return Map.entry(row.getLong("seq"), Json.write(frame));
  }

  private void replace(UUID workshopId, List<Map.Entry<Long, String>> edited) {
    sql.update(
        """
        update events set frame = e.frame from unnest(?, ?) as e (seq, frame)
        where workshop_id = ? and events.seq = e.seq
        """,
        edited.stream().mapToLong(Map.Entry::getKey).toArray(),
        edited.stream().map(Map.Entry::getValue).toArray(String[]::new),
        workshopId);
  }

  /** The next events, for every audience: fewer than the limit where they are large. */
  public List<LoggedEvent> after(UUID workshopId, long seq, int limit) {
    return sql.list(
        """
        select * from (
          select *, sum(octet_length(frame)) over (order by seq) - octet_length(frame) as bytes_before
          from events where workshop_id = ? and seq > ? order by seq limit ?
        ) page where bytes_before < ? order by seq
        """,
        EventLog::read,
        workshopId,
        seq,
        Math.min(limit, MAX_PAGE_EVENTS),
        MAX_PAGE_BYTES);
  }

  /**
   * What a stretch of the log holds, without its frames.
   *
   * @param firstAt the time of the event at the stretch's start, or null if there is none
   * @param lastAt the same for its end
   */
  public record Summary(@Nullable Instant firstAt, @Nullable Instant lastAt, List<Latest> latest) {
    /** The newest event of one type that went to everyone with these roles. */
    public record Latest(String type, Set<Role> roles, long seq) {}
  }

  /** Of the events from one {@code seq} to another, both included. */
  public Summary summary(UUID workshopId, long from, long to) {
    record Group(Summary.Latest latest, @Nullable Instant firstAt, @Nullable Instant lastAt) {}
    List<Group> groups =
        sql.list(
            """
            select split_part(left(frame, 100), '"', 4) as type,
              split_part(split_part(audience, '"roles":[', 2), ']', 1) as roles, max(seq) as seq,
              max(created_at) filter (where seq = ?) as first_at, max(created_at) filter (where seq = ?) as last_at
            from events where workshop_id = ? and seq between ? and ? group by 1, 2
            """,
            row ->
                new Group(
                    new Summary.Latest(
                        row.getString("type"),
                        Set.of(Json.read("[" + row.getString("roles") + "]", Role[].class)),
                        row.getLong("seq")),
                    Sql.instantOrNull(row, "first_at"),
                    Sql.instantOrNull(row, "last_at")),
            from,
            to,
            workshopId,
            from,
            to);
    return new Summary(
        groups.stream().flatMap(it -> Stream.ofNullable(it.firstAt())).findAny().orElse(null),
        groups.stream().flatMap(it -> Stream.ofNullable(it.lastAt())).findAny().orElse(null),
        groups.stream().map(Group::latest).toList());
  }

  private static LoggedEvent read(ResultSet row) throws SQLException {
    Array reseats = row.getArray("reseats");
    return new LoggedEvent(
        row.getLong("seq"),
        Json.read(row.getString("audience"), Audience.class),
        row.getString("frame"),
        reseats == null ? Set.of() : Set.of((String[]) reseats.getArray()),
        Sql.instant(row, "created_at").toEpochMilli());
  }
}

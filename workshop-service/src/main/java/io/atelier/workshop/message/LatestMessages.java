package io.atelier.workshop.message;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/**
 * Reads the newest messages of many viewers at once. It first finds which they are and how large,
 * and reads their text only as each viewer's list is asked for, since a batch of snapshots may be
 * full long before its last viewer.
 */
@Singleton
final class LatestMessages {
  private static final int COUNT = 50;
  private static final int READ_AHEAD_BYTES = 512 << 10;

  /** About what a message costs beside its content. */
  private static final int ENVELOPE_BYTES = 300;

  /** Files the messages that are for everyone. No audience has such a key. */
  private static final String EVERYONE = "";

  private record Found(String key, UUID id, long seq, int bytes) {}

  private final Session session;
  private final Sql sql;

  LatestMessages(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** Each list is oldest first, and goes back no further once its content has reached the size. */
  Function<Viewer, List<MessageView>> inRoom(UUID workshopId, List<Viewer> viewers, long maxBytes) {
    List<Found> found = new ArrayList<>(naming(workshopId, viewers, true));
    found.addAll(
        sql.list(
            """
            select ? as key, id, seq, octet_length(content) as bytes from messages
            where workshop_id = ? and channel = ? and audience is null order by seq desc limit ?
            """,
            LatestMessages::read,
            EVERYONE,
            workshopId,
            Channel.ROOM.name(),
            COUNT));
    return new Lists(viewers, found, maxBytes)::of;
  }

  /** As {@link #inRoom}, of the other channels that are not for everyone. */
  Function<Viewer, List<MessageView>> outsideRoom(
      UUID workshopId, List<Viewer> viewers, long maxBytes) {
    return new Lists(viewers, naming(workshopId, viewers, false), maxBytes)::of;
  }

  /** Finds those whom a message in the room's channel has addressed other than by their role. */
  Predicate<Viewer> singledOutInRoom(UUID workshopId, List<Viewer> viewers) {
    Set<String> addressed =
        Set.copyOf(
            sql.list(
                "select distinct key from message_readers where workshop_id = ? and in_room and key = any(?)",
                row -> row.getString("key"),
                workshopId,
                viewers.stream()
                    .flatMap(viewer -> viewer.keys(null).stream())
                    .distinct()
                    .toArray(String[]::new)));
    return viewer -> !addressed.isEmpty() && !Collections.disjoint(addressed, viewer.keys(null));
  }

  private List<Found> naming(UUID workshopId, List<Viewer> viewers, boolean inRoom) {
    return sql.list(
        """
        select k.key, m.id, m.seq, octet_length(m.content) as bytes from unnest(?) as k (key), lateral (
          select workshop_id, seq from message_readers
          where workshop_id = ? and in_room = ? and key = k.key order by seq desc limit ?
        ) r join messages m using (workshop_id, seq)
        """,
        LatestMessages::read,
        viewers.stream()
            .flatMap(viewer -> History.keysOf(viewer).stream())
            .distinct()
            .toArray(String[]::new),
        workshopId,
        inRoom,
        COUNT);
  }

  private static Found read(ResultSet row) throws SQLException {
    return new Found(
        row.getString("key"), Sql.uuid(row, "id"), row.getLong("seq"), row.getInt("bytes"));
  }

  private final class Lists {
    private final List<Viewer> viewers;
    private final Map<String, List<Found>> byKey;
    private final long maxBytes;
    private final Map<UUID, MessageView> loaded = new HashMap<>();

    Lists(List<Viewer> viewers, List<Found> found, long maxBytes) {
      this.viewers = viewers;
      this.maxBytes = maxBytes;
      byKey = found.stream().collect(Collectors.groupingBy(Found::key));
    }

    List<MessageView> of(Viewer viewer) {
      Collection<Found> chosen = chosenFor(viewer);
      if (!chosen.stream().allMatch(one -> loaded.containsKey(one.id()))) {
        readAheadFrom(viewer);
      }
      return chosen.stream().map(one -> requireNonNull(loaded.get(one.id()))).toList();
    }

    private Collection<Found> chosenFor(Viewer viewer) {
      TreeMap<Long, Found> readable = new TreeMap<>();
      Stream.concat(Stream.of(EVERYONE), History.keysOf(viewer).stream())
          .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
          .forEach(one -> readable.put(one.seq(), one));
      Deque<Found> chosen = new ArrayDeque<>();
      long bytes = 0;
      for (Found one : readable.descendingMap().values()) {
        if (chosen.size() == COUNT || bytes >= maxBytes) {
          break;
        }
        chosen.addFirst(one);
        bytes += one.bytes();
      }
      return chosen;
    }

    private void readAheadFrom(Viewer first) {
      Set<UUID> ids = new HashSet<>();
      long bytes = 0;
      for (int i = viewers.indexOf(first); i < viewers.size() && bytes < READ_AHEAD_BYTES; i++) {
        for (Found one : chosenFor(viewers.get(i))) {
          if (!loaded.containsKey(one.id()) && ids.add(one.id())) {
            bytes += one.bytes() + ENVELOPE_BYTES;
          }
        }
      }
      for (Message message : session.findMultiple(Message.class, List.copyOf(ids))) {
        loaded.put(message.id, message.view());
        // Or each later query would first check it for changes.
        session.detach(message);
      }
    }
  }
}

package io.atelier.workshop.message;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Participants;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Reads the messages that a viewer may see. One that is not for everyone is filed under each role,
 * user, team and tag that its audience names, so no query walks over other people's.
 */
@Singleton
public final class History {
  private final Session session;
  private final Sql sql;

  History(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** Whatever their audience, by id. */
  public Map<UUID, MessageView> byId(Collection<UUID> ids) {
    return session
        .createSelectionQuery("from Message where id in :ids", Message.class)
        .setParameterList("ids", ids)
        .list()
        .stream()
        .collect(Collectors.toMap(message -> message.id, Message::view));
  }

  /** Newest first; of every channel unless one is named. */
  List<MessageView> before(
      UUID workshopId, Viewer viewer, @Nullable String channel, long seq, int count) {
    List<String> channels = channel == null ? List.of() : List.of(channel);
    return readable(workshopId, viewer, channels, "seq < :seq order by seq desc", seq, count);
  }

  /** Oldest first, and without the deleted ones; of every channel unless some are named. */
  public Page<MessageView> after(
      UUID workshopId, Viewer viewer, List<String> channels, long seq, int limit) {
    return Page.of(
        readable(
            workshopId,
            viewer,
            channels,
            "not deleted and seq > :seq order by seq",
            seq,
            limit + 1),
        limit,
        MessageView::seq,
        message -> message);
  }

  /** A channel's latest that are for everyone, oldest first. */
  public List<MessageView> latestForEveryone(UUID workshopId, Channel channel, int count) {
    return session
        .createSelectionQuery(
            "from Message where workshopId = :workshop and channel = :channel and audience is null order by seq desc",
            Message.class)
        .setParameter("channel", channel.name())
        .setParameter("workshop", workshopId)
        .setMaxResults(count)
        .list()
        .stream()
        .map(Message::view)
        .sorted(Comparator.comparingLong(MessageView::seq))
        .toList();
  }

  /** The newest message in the channel that one participant has to themselves. */
  public record Latest(UUID userId, String name, MessageView message) {}

  /**
   * Of the channels whose name is this prefix and a participant's user id, those with the newest
   * messages before a {@code seq}, whatever their audience.
   */
  public List<Latest> latestByParticipant(UUID workshopId, String prefix, long before, int count) {
    record Row(UUID userId, String name, UUID messageId) {}
    List<Row> rows =
        sql.list(
            """
            select p.user_id, p.name, m.id
            from %s p, lateral (
              select id, seq from messages
              where workshop_id = p.workshop_id and channel = ? || p.user_id order by seq desc limit 1
            ) m
            where p.workshop_id = ? and m.seq < ? order by m.seq desc limit ?
            """
                .formatted(Participants.VIEW),
            row -> new Row(Sql.uuid(row, "user_id"), row.getString("name"), Sql.uuid(row, "id")),
            prefix,
            workshopId,
            before,
            count);
    Map<UUID, MessageView> messages = byId(rows.stream().map(Row::messageId).toList());
    return rows.stream()
        .map(
            row ->
                new Latest(row.userId(), row.name(), requireNonNull(messages.get(row.messageId()))))
        .toList();
  }

  /** For each viewer, at least so many of the latest that name them, in no order. */
  Function<Viewer, Stream<MessageView>> latestNaming(
      UUID workshopId, List<Viewer> viewers, boolean inRoom, int count) {
    Map<String, List<UUID>> idsByKey =
        sql
            .list(
                """
                select k.key, m.id from unnest(?) as k (key), lateral (
                  select workshop_id, seq from message_readers
                  where workshop_id = ? and in_room = ? and key = k.key order by seq desc limit ?
                ) r join messages m using (workshop_id, seq)
                """,
                row -> Map.entry(row.getString("key"), Sql.uuid(row, "id")),
                viewers.stream()
                    .flatMap(viewer -> keysOf(viewer).stream())
                    .distinct()
                    .toArray(String[]::new),
                workshopId,
                inRoom,
                count)
            .stream()
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    Set<UUID> ids = idsByKey.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<UUID, MessageView> messages = ids.isEmpty() ? Map.of() : byId(ids);
    return viewer ->
        keysOf(viewer).stream()
            .flatMap(key -> idsByKey.getOrDefault(key, List.of()).stream())
            .distinct()
            .map(id -> requireNonNull(messages.get(id)));
  }

  static Set<String> keysOf(Audience audience) {
    Set<String> keys = new HashSet<>(audience.keys());
    audience.roles().forEach(role -> keys.add(keyOf(role)));
    return keys;
  }

  /** What the messages that this viewer may read are filed under. */
  private static Set<String> keysOf(Viewer viewer) {
    Set<String> keys = new HashSet<>(viewer.keys(null));
    keys.add(keyOf(viewer.role()));
    return keys;
  }

  private List<MessageView> readable(
      UUID workshopId, Viewer viewer, List<String> channels, String range, long seq, int count) {
    return session
        .createNativeQuery(
            """
            select * from messages m
            where workshop_id = :workshop and %s
              and (audience is null or exists (
                select from message_readers r
                where r.workshop_id = m.workshop_id and r.in_room = (m.channel = 'room')
                  and r.key in (:keys) and r.seq = m.seq))
              and %s limit :count
            """
                .formatted(
                    channels.isEmpty() ? "'' in (:channels)" : "channel in (:channels)", range),
            Message.class)
        .setParameter("workshop", workshopId)
        .setParameter("seq", seq)
        .setParameterList("channels", channels.isEmpty() ? List.of("") : channels)
        .setParameterList("keys", keysOf(viewer))
        .setParameter("count", count)
        .list()
        .stream()
        .map(Message::view)
        .toList();
  }

  private static String keyOf(Role role) {
    return "role:" + role.wireName();
  }
}

package io.atelier.workshop.message;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Reads the messages that a viewer may see. One that is not for everyone is filed under each role,
 * user, team and tag that its audience names, so no query walks over other people's.
 */
@Singleton
public final class History {
  /** A page ends with the message that brings its content to this size. */
  private static final int MAX_PAGE_BYTES = 1 << 20;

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
  Page<MessageView> before(
      UUID workshopId, Viewer viewer, @Nullable String channel, long seq, int limit) {
    List<String> channels = channel == null ? List.of() : List.of(channel);
    return readable(workshopId, viewer, channels, "seq < :seq", "seq desc", seq, limit);
  }

  /** Oldest first, and without the deleted ones; of every channel unless some are named. */
  public Page<MessageView> after(
      UUID workshopId, Viewer viewer, List<String> channels, long seq, int limit) {
    return readable(workshopId, viewer, channels, "not deleted and seq > :seq", "seq", seq, limit);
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

  static Set<String> keysOf(Audience audience) {
    Set<String> keys = new HashSet<>(audience.keys());
    audience.roles().forEach(role -> keys.add(keyOf(role)));
    return keys;
  }

  /** What the messages that this viewer may read are filed under. */
  static Set<String> keysOf(Viewer viewer) {
    Set<String> keys = new HashSet<>(viewer.keys(null));
    keys.add(keyOf(viewer.role()));
    return keys;
  }

  private Page<MessageView> readable(
      UUID workshopId,
      Viewer viewer,
      List<String> channels,
      String range,
      String order,
      long seq,
      int limit) {
    // One row more than the page says that there is a next one.
    List<Message> rows =
        session
            .createNativeQuery(
                """
            select * from (
              select *, sum(octet_length(content)) over (
                order by %3$s rows between unbounded preceding and 2 preceding) as bytes_before_previous
              from messages m
              where workshop_id = :workshop and %1$s and %2$s
                and (audience is null or exists (
                  select from message_readers r
                  where r.workshop_id = m.workshop_id and r.in_room = (m.channel = 'room')
                    and r.key in (:keys) and r.seq = m.seq))
              order by %3$s limit :count
            ) page where coalesce(bytes_before_previous, 0) < :bytes order by %3$s
            """
                    .formatted(
                        channels.isEmpty() ? "'' in (:channels)" : "channel in (:channels)",
                        range,
                        order),
                Message.class)
            .setParameter("workshop", workshopId)
            .setParameter("seq", seq)
            .setParameterList("channels", channels.isEmpty() ? List.of("") : channels)
            .setParameterList("keys", keysOf(viewer))
            .setParameter("count", limit + 1)
            .setParameter("bytes", MAX_PAGE_BYTES)
            .list();
    int fitting = 0;
    for (long bytes = 0; fitting < rows.size() && bytes < MAX_PAGE_BYTES; fitting++) {
      bytes += rows.get(fitting).content.getBytes(UTF_8).length;
    }
    return Page.of(rows, Math.min(limit, fitting), message -> message.seq, Message::view);
  }

  private static String keyOf(Role role) {
    return "role:" + role.wireName();
  }
}

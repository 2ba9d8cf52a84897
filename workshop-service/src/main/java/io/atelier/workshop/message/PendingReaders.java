package io.atelier.workshop.message;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Files one commit's messages under their readers, in one statement at its end. */
final class PendingReaders {
  private final Commit commit;
  private final Sql sql;
  private final List<Row> rows = new ArrayList<>();
  private final Runnable flush = this::flush;

  private record Row(boolean inRoom, String key, long seq) {}

  private PendingReaders(Commit commit, Sql sql) {
    this.commit = commit;
    this.sql = sql;
  }

  static PendingReaders of(Commit commit, Sql sql) {
    return commit.memo(
        PendingReaders.class, PendingReaders.class, () -> new PendingReaders(commit, sql));
  }

  void add(Message message, Collection<String> keys) {
    boolean inRoom = message.channel.equals(Channel.ROOM.name());
    keys.forEach(key -> rows.add(new Row(inRoom, key, message.seq)));
    commit.atEnd(flush);
  }

  private void flush() {
    sql.update(
        "insert into message_readers (workshop_id, in_room, key, seq) select ?, * from unnest(?, ?, ?)",
        commit.workshop().id,
        rows.stream().map(Row::inRoom).toArray(Boolean[]::new),
        rows.stream().map(Row::key).toArray(String[]::new),
        rows.stream().mapToLong(Row::seq).toArray());
  }
}

package io.atelier.workshop.file;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The files' rows, in the running transaction. Whatever takes a share of the quota does so in a
 * commit, so the workshop's lock keeps the sum exact.
 */
@Singleton
public final class FileStore {
  /** Stored files depend on it. */
  static final int CHUNK_BYTES = 64 * 1024;

  private static final int MAX_UPLOADS_A_WORKSHOP = 8;

  /** Each stored batch renews it, so it runs out only if the upload's replica has died. */
  private static final String LEASE = "now() + interval '10 minutes'";

  /** The margin keeps a renewal from crossing a sweep that has begun on the file's chunks. */
  private static final String LEASED = "expires_at > now() + interval '1 minute'";

  private final Sql sql;
  private final Sweeps sweeps;
  private final long maxFileBytes;
  private final long quotaBytes;

  FileStore(Sql sql, Sweeps sweeps, Settings settings) {
    this.sql = sql;
    this.sweeps = sweeps;
    maxFileBytes = settings.files().maxSize().asLongValue();
    quotaBytes = settings.files().workshopQuota().asLongValue();
  }

  public record Stored(UUID id, long size) {}

  @Schema(name = "FileUsage")
  public record Usage(long usedBytes, long quotaBytes, long maxFileBytes) {}

  public Usage usage(UUID workshopId) {
    String query =
        "select coalesce(sum(size), 0) from files"
            + " where workshop_id = ? and (expires_at is null or expires_at > now())";
    long used = sql.list(query, row -> row.getLong(1), workshopId).get(0);
    return new Usage(used, quotaBytes, maxFileBytes);
  }

  /** Stores what came whole, in a command, in place of a file of {@code replacedBytes}. */
  public Stored put(Commit commit, byte[] bytes, long replacedBytes) {
    if (bytes.length > replacedBytes) {
      requireFit(bytes.length, free(commit) + replacedBytes);
    }
    UUID id = UUID.randomUUID();
    sql.update(
        "insert into files (id, workshop_id, size) values (?, ?, ?)",
        id,
        commit.workshop().id,
        bytes.length);
    insertChunks(id, 0, bytes);
    return new Stored(id, bytes.length);
  }

  /** Copies a file of another workshop, within the database. */
  public Stored copy(Commit commit, UUID originalId) {
    UUID id = UUID.randomUUID();
    long size =
        sql.list(
                "insert into files (id, workshop_id, size) select ?, ?, size from files where id = ? returning size",
                row -> row.getLong(1),
                id,
                commit.workshop().id,
                originalId)
            .get(0);
    sql.update(
        "insert into file_chunks (file_id, number, bytes) select ?, number, bytes from file_chunks where file_id = ?",
        id,
        originalId);
    return new Stored(id, size);
  }

  /** All of a file that {@link #put} stored as UTF-8. It is empty once the file has been swept. */
  public String text(UUID id) {
    return sql.list(
            "select coalesce(convert_from(string_agg(bytes, '' order by number), 'UTF8'), '') from file_chunks where file_id = ?",
            row -> row.getString(1),
            id)
        .get(0);
  }

  /** As {@link #text}, for several at once. It leaves out those that are empty or gone. */
  public Map<UUID, String> texts(List<UUID> ids) {
    return sql
        .list(
            """
            select file_id, convert_from(string_agg(bytes, '' order by number), 'UTF8') as text
            from file_chunks where file_id = any(?::uuid[]) group by file_id
            """,
            row -> Map.entry(Sql.uuid(row, "file_id"), row.getString("text")),
            (Object) ids.toArray(UUID[]::new))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Frees its share of the quota at once. The bytes go with the next sweep, outside the lock. */
  public void discard(UUID id) {
    sql.update("update files set expires_at = '-infinity' where id = ?", id);
  }

  /** Begins an upload. One of unknown length holds all that it might need. */
  Stored reserve(Commit commit, OptionalLong declared) {
    UUID workshopId = commit.workshop().id;
    long free = free(commit);
    long bytes = declared.orElse(Math.min(maxFileBytes, free));
    requireFit(bytes, free);
    String uploading = "select from files where workshop_id = ? and expires_at > now()";
    if (sql.list(uploading, row -> true, workshopId).size() >= MAX_UPLOADS_A_WORKSHOP) {
      throw new Refusal(new FileReasons.TooManyUploads());
    }
    UUID id = UUID.randomUUID();
    sql.update(
        "insert into files (id, workshop_id, size, expires_at) values (?, ?, ?, " + LEASE + ")",
        id,
        workshopId,
        bytes);
    return new Stored(id, bytes);
  }

  /** Returns the file's length so far. {@code offset} is a whole number of chunks. */
  long append(UUID id, long offset, byte[] bytes) {
    requireLease(
        sql.update("update files set expires_at = " + LEASE + " where id = ? and " + LEASED, id));
    insertChunks(id, Math.toIntExact(offset / CHUNK_BYTES), bytes);
    return offset + bytes.length;
  }

  void keep(Stored file) {
    requireLease(
        sql.update(
            "update files set expires_at = null, size = ? where id = ? and " + LEASED,
            file.size(),
            file.id()));
  }

  /** Spares a file that was kept after all, by a commit whose answer came too late. */
  int abandon(UUID id) {
    return sql.update("delete from files where id = ? and expires_at is not null", id);
  }

  byte[] chunk(UUID id, int number) {
    String query = "select bytes from file_chunks where file_id = ? and number = ?";
    return sql.first(query, row -> row.getBytes(1), id, number)
        .orElseThrow(() -> Ids.notFound("file"));
  }

  void requireFit(long bytes, long freeBytes) {
    if (bytes > maxFileBytes) {
      throw new Refusal(new FileReasons.FileTooLarge(maxFileBytes));
    }
    if (bytes > freeBytes) {
      throw new Refusal(new FileReasons.StorageQuotaReached(freeBytes));
    }
  }

  @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    // Chunks first, since a step of files could cascade to any number of them.
    sweeps.delete(
        "file_chunks", "file_id = any(array(select id from files where expires_at < now()))");
    sweeps.delete(
        "files",
        "expires_at < now() and not exists (select from file_chunks where file_id = files.id)");
  }

  private long free(Commit commit) {
    return Math.max(0, quotaBytes - usage(commit.workshop().id).usedBytes());
  }

  private void insertChunks(UUID id, int firstNumber, byte[] bytes) {
    for (int from = 0; from < bytes.length; from += CHUNK_BYTES) {
      sql.update(
          "insert into file_chunks (file_id, number, bytes) values (?, ?, ?)",
          id,
          firstNumber + from / CHUNK_BYTES,
          Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + CHUNK_BYTES)));
    }
  }

  private static void requireLease(int rowsChanged) {
    if (rowsChanged == 0) {
      throw Refusal.invalid("body", new FieldReasons.ArrivedLate());
    }
  }
}

package io.atelier.workshop.export;

import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.core.shared.SharedReads;
import io.atelier.workshop.download.Attachments;
import io.atelier.workshop.download.PackedDownloads;
import io.atelier.workshop.download.PackedFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Sends the notes. They are the same for everyone, so each version of them is written once. */
@Singleton
final class NotesDownload {
  private static final String MEDIA_TYPE = "text/markdown; charset=utf-8";

  /** Empty for notes that are too large to keep. */
  private static final SharedReads.Kind<Optional<PackedFile>> NOTES =
      new SharedReads.Kind<>(
          "notes",
          SharedReads.OutdatedBy.EVENTS_TO_ALL_ATTENDEES,
          file -> file.map(PackedFile::bytesInMemory).orElse(0L));

  private final Reads reads;
  private final Transactions transactions;
  private final Workshops workshops;
  private final SharedReads shared;
  private final Attachments attachments;
  private final PackedDownloads downloads;
  private final NotesExport notes;

  NotesDownload(
      Reads reads,
      Transactions transactions,
      Workshops workshops,
      SharedReads shared,
      Attachments attachments,
      PackedDownloads downloads,
      NotesExport notes) {
    this.reads = reads;
    this.transactions = transactions;
    this.workshops = workshops;
    this.shared = shared;
    this.attachments = attachments;
    this.downloads = downloads;
    this.notes = notes;
  }

  CompletionStage<Void> send(HttpServerRequest request, Seat seat, boolean withNames) {
    String name = seat.workshop().title + ".md";
    CompletableFuture<Optional<PackedFile>> packed =
        shared.build(
            RoomVersion.of(seat.workshop()),
            NOTES,
            List.of(withNames),
            () -> pack(seat, withNames));
    if (packed.isDone() && packed.join().isEmpty()) {
      attachments.send(
          request,
          name,
          MEDIA_TYPE,
          out -> notes.write(ExportSource.common(reads, seat), new Notes(out, withNames)));
      return CompletableFuture.allOf();
    }
    // Whoever waited has given up the thread that notes of that size need.
    return packed.thenCompose(
        file ->
            downloads.send(
                request, name, MEDIA_TYPE, file.orElseThrow(SharedReads::stillBeingBuilt)));
  }

  private Optional<PackedFile> pack(Seat seat, boolean withNames) {
    // Shared notes must be no older than the moment at which they are begun.
    Workshop now = transactions.call(() -> workshops.require(seat.workshop().id));
    return attachments.pack(
        out -> notes.write(ExportSource.shared(transactions, now), new Notes(out, withNames)),
        shared.maxEntryBytes());
  }
}

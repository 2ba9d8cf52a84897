package io.atelier.workshop.file;

import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Change;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.http.LargeBodies;
import io.atelier.workshop.core.http.Slots;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/**
 * Takes a request's body as a file: it reserves room in a commit, and keeps what has come in
 * another.
 */
@Singleton
public final class Uploads {
  /** The gateway streams bodies to this path. */
  public static final String PATH = "/api/v1/workshops/{id}/files";

  private final GroupCommit groupCommit;
  private final FileStore store;
  private final FileThreads threads;
  private final Slots slots;

  Uploads(
      GroupCommit groupCommit,
      FileStore store,
      FileThreads threads,
      Settings settings,
      MeterRegistry meters) {
    this.groupCommit = groupCommit;
    this.store = store;
    this.threads = threads;
    slots = new Slots("uploads", settings.files().uploads(), meters);
    meters.gauge("atelier.files.uploads", slots, Slots::taken);
  }

  /** What an upload is for. */
  public interface Purpose<T> {
    /** Refuses it, if need be. Asked before the first byte, and again after the last. */
    void admit(Commit commit);

    /** Refuses it by its first bytes, at least a chunk's worth unless the file is shorter. */
    void inspect(byte[] start);

    /** Takes the finished file, and must not refuse. */
    T accept(Commit commit, FileStore.Stored file);
  }

  void exemptFromBodyLimit(@Observes Router router) {
    LargeBodies.allow(router, PATH);
  }

  /** Call it on the request's event loop. */
  public <T> CompletionStage<T> receive(
      RoutingContext routing, UUID workshopId, Purpose<T> purpose) {
    OptionalLong declared = LargeBodies.declaredLength(routing);
    UploadBody body = new UploadBody(routing, store, threads, purpose::inspect);
    Change<FileStore.Stored> reserve =
        commit -> {
          purpose.admit(commit);
          return store.reserve(commit, declared);
        };
    Change<Boolean> admit =
        commit -> {
          purpose.admit(commit);
          return true;
        };
    Supplier<Future<T>> transfer =
        () ->
            commit(workshopId, reserve)
                .compose(reservation -> fill(workshopId, reservation, body, purpose));
    // Asked first too, so that a stranger cannot hold the workshop's slots.
    return commit(workshopId, admit).compose(admitted -> slots.start(transfer)).toCompletionStage();
  }

  private <T> Future<T> fill(
      UUID workshopId, FileStore.Stored reservation, UploadBody body, Purpose<T> purpose) {
    return body.into(reservation)
        .compose(
            file ->
                commit(
                    workshopId,
                    commit -> {
                      purpose.admit(commit);
                      store.keep(file);
                      return purpose.accept(commit, file);
                    }))
        .recover(
            // If this fails too, the lease runs out and a sweep takes the file.
            failure ->
                threads
                    .call(() -> store.abandon(reservation.id()))
                    .transform(cleared -> Future.failedFuture(failure)));
  }

  private <T> Future<T> commit(UUID workshopId, Change<T> change) {
    return FileThreads.onThisLoop(groupCommit.submit(workshopId, change));
  }
}

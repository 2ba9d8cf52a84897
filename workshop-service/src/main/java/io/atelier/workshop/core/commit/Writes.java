package io.atelier.workshop.core.commit;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** The way into a workshop for a route that changes it: a caller without a seat gets 404. */
@Singleton
public final class Writes {
  private final CurrentCaller caller;
  private final GroupCommit groupCommit;
  private final Quotas quotas;

  Writes(CurrentCaller caller, GroupCommit groupCommit, Quotas quotas) {
    this.caller = caller;
    this.groupCommit = groupCommit;
    this.quotas = quotas;
  }

  /** The writing is a {@link Change}, and keeps its rules. The storage quotas may refuse it. */
  public <T> CompletionStage<T> asCaller(
      String workshopId, Set<Role> allowed, BiFunction<Commit, Participant, T> writing) {
    return submit(workshopId, allowed, false, writing);
  }

  /**
   * As {@link #asCaller}, for what ends or revokes something, which a full workshop still allows.
   */
  public <T> CompletionStage<T> evenIfFull(
      String workshopId, Set<Role> allowed, BiFunction<Commit, Participant, T> writing) {
    return submit(workshopId, allowed, true, writing);
  }

  /** As {@link #evenIfFull}, for a route that takes something away and answers 204. */
  public CompletionStage<Void> remove(
      String workshopId, Set<Role> allowed, BiConsumer<Commit, Participant> removing) {
    return evenIfFull(
            workshopId,
            allowed,
            (commit, actor) -> {
              removing.accept(commit, actor);
              return true;
            })
        .thenAccept(done -> {});
  }

  private <T> CompletionStage<T> submit(
      String workshopId,
      Set<Role> allowed,
      boolean allowedWhenFull,
      BiFunction<Commit, Participant, T> writing) {
    UUID userId = caller.userId();
    Cost cost = new Cost(Cost.ROW_BYTES, 0, false, allowedWhenFull);
    return groupCommit.submit(
        Workshops.idOf(workshopId),
        commit -> {
          Participant actor = commit.actor(userId);
          actor.requireRole(allowed);
          return quotas.charge(commit, actor, cost, () -> writing.apply(commit, actor));
        });
  }
}

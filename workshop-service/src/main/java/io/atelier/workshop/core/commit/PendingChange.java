package io.atelier.workshop.core.commit;

import io.atelier.protocol.Refusal;
import java.util.concurrent.CompletableFuture;

/** A change that waits for its commit, and the answer that waits for it. */
final class PendingChange<T> {
  final CompletableFuture<T> answer = new CompletableFuture<>();

  /** How many commands it stands for. */
  final int weight;

  final long queuedNs = System.nanoTime();

  private final Change<T> change;
  private Runnable outcome = () -> {};

  PendingChange(Change<T> change, int weight) {
    this.change = change;
    this.weight = weight;
  }

  /**
   * Holds the outcome back: even a refusal may rest on an earlier change that is not yet stored.
   */
  void apply(Commit commit) {
    try {
      T result = commit.refusable(() -> change.apply(commit));
      outcome = () -> answer.complete(result);
    } catch (Refusal refusal) {
      outcome = () -> answer.completeExceptionally(refusal);
    }
  }

  void committed() {
    outcome.run();
  }
}

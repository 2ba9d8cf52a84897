package io.atelier.workshop.core.command;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.room.Participants;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Does commands in their order, each at most once. Sockets and HTTP both come through here. */
@Singleton
public final class Commands {
  private final GroupCommit groupCommit;
  private final Dispatcher dispatcher;
  private final Receipts receipts;

  Commands(GroupCommit groupCommit, Dispatcher dispatcher, Receipts receipts) {
    this.groupCommit = groupCommit;
    this.dispatcher = dispatcher;
    this.receipts = receipts;
  }

  /** Gives one outcome for each submission, after the commit. It never fails. */
  public CompletableFuture<List<Outcome>> submit(UUID workshopId, List<Submission> submissions) {
    return attempt(workshopId, submissions).thenApply(outcomes -> finished(submissions, outcomes));
  }

  /**
   * As {@link #submit}, for several workshops in one transaction. A workshop that the result leaves
   * out has had nothing done, and needs a commit of its own.
   */
  CompletableFuture<Map<UUID, List<Outcome>>> submitJointly(Map<UUID, List<Submission>> offered) {
    Map<UUID, List<Submission>> quick = new HashMap<>(offered);
    quick.values().removeIf(submissions -> !submissions.stream().allMatch(dispatcher::isQuick));
    if (quick.isEmpty()) {
      return CompletableFuture.completedFuture(Map.of());
    }
    return groupCommit
        .submitJointly(
            quick.keySet(),
            quick.values().stream().mapToInt(List::size).sum(),
            commits -> applyAll(commits, quick))
        .exceptionally(failure -> refuseAll(quick, GroupCommit.refusalOf(failure)))
        .thenApply(
            outcomes -> {
              outcomes.forEach((id, theirs) -> finished(requireNonNull(quick.get(id)), theirs));
              return outcomes;
            });
  }

  private List<Outcome> finished(List<Submission> submissions, List<Outcome> outcomes) {
    for (int i = 0; i < outcomes.size(); i++) {
      dispatcher.finished(submissions.get(i), outcomes.get(i));
    }
    return outcomes;
  }

  private CompletableFuture<List<Outcome>> attempt(UUID workshopId, List<Submission> submissions) {
    Map<UUID, List<Submission>> alone = Map.of(workshopId, submissions);
    return groupCommit
        .submit(
            workshopId,
            submissions.size(),
            commit -> requireNonNull(applyAll(List.of(commit), alone).get(workshopId)))
        .exceptionallyCompose(
            failure -> {
              Refusal refusal = GroupCommit.refusalOf(failure);
              if (refusal.code() == ErrorCode.INTERNAL_ERROR && submissions.size() > 1) {
                return attemptEach(workshopId, submissions);
              }
              return CompletableFuture.completedFuture(refuse(submissions, refusal));
            });
  }

  private static List<Outcome> refuse(List<Submission> submissions, Refusal refusal) {
    return submissions.stream().map(one -> Outcome.refused(one.envelope().id(), refusal)).toList();
  }

  private static Map<UUID, List<Outcome>> refuseAll(
      Map<UUID, List<Submission>> byWorkshop, Refusal refusal) {
    Map<UUID, List<Outcome>> outcomes = new HashMap<>();
    byWorkshop.forEach((id, submissions) -> outcomes.put(id, refuse(submissions, refusal)));
    return outcomes;
  }

  /** One faulty command must not take the others with it. */
  private CompletableFuture<List<Outcome>> attemptEach(UUID workshopId, List<Submission> all) {
    List<CompletableFuture<List<Outcome>>> each =
        all.stream().map(submission -> attempt(workshopId, List.of(submission))).toList();
    return CompletableFuture.allOf(each.toArray(CompletableFuture[]::new))
        .thenApply(done -> each.stream().map(outcome -> outcome.join().get(0)).toList());
  }

  /** The senders and the receipts of all the workshops cost one statement each. */
  private Map<UUID, List<Outcome>> applyAll(
      List<Commit> commits, Map<UUID, List<Submission>> byWorkshop) {
    Map<Commit, List<UUID>> senders = new HashMap<>();
    for (Commit commit : commits) {
      List<Submission> submissions = requireNonNull(byWorkshop.get(commit.workshop().id));
      senders.put(commit, submissions.stream().map(Submission::userId).toList());
    }
    Map<Participants.Key, UUID> seatUsers = Commit.prefetchCallers(senders);
    Map<Commit, List<Submission>> bySeat = new HashMap<>();
    List<Receipts.Key> keys = new ArrayList<>();
    for (Commit commit : commits) {
      List<Submission> submissions =
          requireNonNull(byWorkshop.get(commit.workshop().id)).stream()
              .map(one -> one.fromSeatIn(commit.workshop().id, seatUsers))
              .toList();
      bySeat.put(commit, submissions);
      submissions.forEach(one -> Receipts.Key.of(commit, one).ifPresent(keys::add));
    }
    Map<Receipts.Key, String> stored = receipts.find(keys);
    Map<Receipts.Key, String> fresh = new HashMap<>();
    Map<UUID, List<Outcome>> outcomes = new HashMap<>();
    for (Commit commit : commits) {
      dispatcher.prefetch(commit, requireNonNull(bySeat.get(commit)));
      List<Outcome> theirs = new ArrayList<>();
      for (Submission submission : requireNonNull(bySeat.get(commit))) {
        theirs.add(applyOnce(commit, submission, stored, fresh));
      }
      outcomes.put(commit.workshop().id, theirs);
    }
    receipts.store(fresh);
    return outcomes;
  }

  private Outcome applyOnce(
      Commit commit,
      Submission submission,
      Map<Receipts.Key, String> stored,
      Map<Receipts.Key, String> fresh) {
    Optional<Receipts.Key> key = Receipts.Key.of(commit, submission);
    Optional<String> earlier = key.map(k -> stored.getOrDefault(k, fresh.get(k)));
    Outcome outcome = earlier.map(Outcome::repeated).orElseGet(() -> apply(commit, submission));
    if (earlier.isEmpty() && outcome.refusal() == null && dispatcher.needsReceipt(submission)) {
      key.ifPresent(k -> fresh.put(k, outcome.frame()));
    }
    return outcome;
  }

  private Outcome apply(Commit commit, Submission submission) {
    try {
      return Outcome.done(commit.refusable(() -> dispatcher.dispatch(commit, submission)));
    } catch (Refusal refusal) {
      return Outcome.refused(submission.envelope().id(), refusal);
    }
  }
}

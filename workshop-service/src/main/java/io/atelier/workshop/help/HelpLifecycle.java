package io.atelier.workshop.help;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Left;
import io.atelier.workshop.core.commit.RoleAssigned;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import io.atelier.workshop.presence.OnlinePeople;
import io.atelier.workshop.team.TeamsDeleting;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** Every step of a request, and what takes one without a command. */
@Singleton
final class HelpLifecycle implements AlarmHandler {
  /** A helper who is offline at two looks running has gone. */
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(5);

  private final HelpRequests requests;
  private final HelpQueue queue;
  private final Alarms alarms;
  private final OnlinePeople onlinePeople;

  HelpLifecycle(HelpRequests requests, HelpQueue queue, Alarms alarms, OnlinePeople onlinePeople) {
    this.requests = requests;
    this.queue = queue;
    this.alarms = alarms;
    this.onlinePeople = onlinePeople;
  }

  void enqueue(Commit commit, HelpRequest request) {
    requests.add(commit, request);
    commit.emitAbout(
        request.id,
        request.noteReaders(),
        new HelpEvents.Requested(request.view(request.content, true)));
    if (request.teamId != null) {
      commit.emitAbout(
          request.id, request.askers(), new HelpEvents.Requested(request.view("", true)));
    }
    queue.changed(commit);
  }

  void claim(Commit commit, HelpRequest request, Participant helper) {
    request.status = HelpStatus.CLAIMED;
    request.helperId = helper.userId;
    request.helperName = helper.name;
    request.helperMissed = false;
    request.claimedAt = commit.now();
    commit.emit(
        request.audience(),
        new HelpEvents.Claimed(request.id, helper.userId, helper.name, commit.now()));
    queue.changed(commit);
    lookLater(commit, request);
  }

  void giveBack(Commit commit, HelpRequest request, String reason) {
    request.status = HelpStatus.WAITING;
    request.helperId = null;
    request.helperName = null;
    request.claimedAt = null;
    commit.emit(request.audience(), new HelpEvents.Returned(request.id, reason));
    queue.changed(commit);
  }

  void resolve(Commit commit, HelpRequest request) {
    close(commit, request, HelpStatus.RESOLVED);
    commit.emit(request.audience(), new HelpEvents.Resolved(request.id));
  }

  /** Also erases the note, in which a password may have been pasted. */
  void withdraw(Commit commit, HelpRequest request) {
    if (!request.content.isEmpty()) {
      request.content = "";
      commit.deleteText(request.id);
    }
    cancel(commit, request, request.audience());
  }

  @Override
  public String kind() {
    return "help_helper";
  }

  /** Presence and this alarm are both in the database, so it works whichever process has died. */
  @Override
  public void ring(Commit commit, String requestId) {
    HelpRequest request = requests.find(UUID.fromString(requestId)).orElse(null);
    if (request == null || request.status != HelpStatus.CLAIMED) {
      return;
    }
    boolean missing =
        onlinePeople.among(request.workshopId, List.of(requireNonNull(request.helperId))).isEmpty();
    if (missing && request.helperMissed) {
      giveBack(commit, request, "helper_gone");
    } else {
      request.helperMissed = missing;
      lookLater(commit, request);
    }
  }

  void left(@Observes Left left) {
    stopHelping(left.commit(), left.participant());
    stopAsking(left.commit(), left.participant());
  }

  void roleAssigned(@Observes RoleAssigned set) {
    if (set.participant().role.isStaff()) {
      stopAsking(set.commit(), set.participant());
    } else {
      stopHelping(set.commit(), set.participant());
    }
  }

  /** The members get a new snapshot, so only staff need telling. */
  void teamsDeleting(@Observes TeamsDeleting teamsDeleting) {
    Commit commit = teamsDeleting.commit();
    requests
        .openOf(commit.workshop().id, List.of(), teamsDeleting.teamIds())
        .forEach(request -> cancel(commit, request, Audience.STAFF));
  }

  void ending(@Observes WorkshopEnding ending) {
    Commit commit = ending.commit();
    List<HelpRequest> open = requests.open(commit.workshop().id);
    if (!open.isEmpty()) {
      open.forEach(request -> close(commit, request, HelpStatus.CANCELLED));
      commit.emit(Audience.EVERYONE, new HelpEvents.Cleared());
    }
  }

  private void stopHelping(Commit commit, Participant helper) {
    requests.claimedBy(helper).forEach(request -> giveBack(commit, request, "helper_gone"));
  }

  private void stopAsking(Commit commit, Participant asker) {
    requests
        .openOf(asker.workshopId, List.of(asker.userId), List.of())
        .forEach(request -> cancel(commit, request, request.audience()));
  }

  private void cancel(Commit commit, HelpRequest request, Audience audience) {
    close(commit, request, HelpStatus.CANCELLED);
    commit.emit(audience, new HelpEvents.Cancelled(request.id));
  }

  private void close(Commit commit, HelpRequest request, HelpStatus outcome) {
    request.status = outcome;
    request.closedAt = commit.now();
    OpenRequests.forget(commit);
    queue.changed(commit);
  }

  private void lookLater(Commit commit, HelpRequest request) {
    alarms.at(commit, kind(), request.id.toString(), commit.now().plus(BETWEEN_LOOKS));
  }
}

package io.atelier.workshop.core.commit;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Frame;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.protocol.internal.Signal;
import io.atelier.protocol.schema.WireNames;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.ChangeTracker;
import io.atelier.workshop.core.event.Redaction;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.core.log.Deletion;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.log.EventPublisher;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What one transaction does to one locked workshop. It belongs to the transaction's thread. */
public final class Commit {
  private final Workshop workshop;
  private final Instant now;
  private final Participants participants;
  private final ChangeTracker tracker;
  private final Map<UUID, Optional<Participant>> known = new HashMap<>();
  private final Set<UUID> newcomers = new HashSet<>();
  private final List<LoggedEvent> events = new ArrayList<>();
  private final Map<Long, UUID> subjects = new HashMap<>();
  private final List<Deletion> deletions = new ArrayList<>();
  private final Map<Signal.Kind, Signal> signals = new LinkedHashMap<>();
  private final Map<Object, Object> memos = new HashMap<>();
  private final Set<Runnable> lastSteps = new LinkedHashSet<>();
  private final Counters.OfWorkshop workshopAsStored;
  private final IdentityHashMap<Participant, Counters.OfParticipant> participantsAsStored =
      new IdentityHashMap<>();

  /** How many of the events the quotas have counted. */
  private int countedEvents;

  private boolean deleted;

  Commit(Workshop workshop, Instant now, Participants participants, ChangeTracker tracker) {
    this.workshop = workshop;
    this.now = now;
    this.participants = participants;
    this.tracker = tracker;
    workshopAsStored = Counters.OfWorkshop.of(workshop);
  }

  public Workshop workshop() {
    return workshop;
  }

  /** The time of everything in this commit. */
  public Instant now() {
    return now;
  }

  /** Loads these users' rows in one query, ahead of their use. */
  public void prefetch(Collection<UUID> userIds) {
    List<UUID> missing = userIds.stream().filter(id -> !known.containsKey(id)).toList();
    if (!missing.isEmpty()) {
      remember(missing, tracker.loadUnwatched(() -> participants.among(workshop.id, missing)));
    }
  }

  /**
   * Loads what these callers have or hold in one query, for commits that share a transaction. It
   * gives the user of the row that each acts in, and may leave out those for whom that is their
   * own.
   */
  public static Map<Participants.Key, UUID> prefetchCallers(
      Map<Commit, ? extends Collection<UUID>> callerIds) {
    Map<Participants.Key, Commit> missing = new HashMap<>();
    callerIds.forEach(
        (commit, ids) ->
            ids.stream()
                .filter(id -> !commit.isKnownToSit(id))
                .forEach(id -> missing.put(new Participants.Key(commit.workshop.id, id), commit)));
    if (missing.isEmpty()) {
      return Map.of();
    }
    Commit any = missing.values().iterator().next();
    Map<Participants.Key, List<Participant>> found =
        any.tracker.loadUnwatched(() -> any.participants.allOfCallers(missing.keySet()));
    Map<Participants.Key, UUID> seatUsers = new HashMap<>();
    missing.forEach(
        (caller, commit) -> {
          List<Participant> rows = found.getOrDefault(caller, List.of());
          commit.remember(List.of(caller.userId()), rows);
          Participants.inUse(rows).ifPresent(row -> seatUsers.put(caller, row.userId));
        });
    return seatUsers;
  }

  private boolean isKnownToSit(UUID userId) {
    return known.getOrDefault(userId, Optional.empty()).filter(Participant::isSeated).isPresent();
  }

  private void remember(List<UUID> sought, List<Participant> found) {
    sought.forEach(id -> known.putIfAbsent(id, Optional.empty()));
    found.forEach(this::rememberRow);
  }

  /** Spares the query for a user who was made in this commit. */
  public void expectNewcomer(UUID userId) {
    newcomers.add(userId);
    known.putIfAbsent(userId, Optional.empty());
  }

  /** The user's row, even if they have left. */
  public Optional<Participant> participant(UUID userId) {
    prefetch(List.of(userId));
    Optional<Participant> row = requireNonNull(known.get(userId));
    row.ifPresent(tracker::watch);
    return row;
  }

  /** {@link Participants#allOfCaller}, for rows that this commit may change. */
  public List<Participant> allOfCaller(UUID callerId) {
    if (newcomers.contains(callerId)) {
      return participant(callerId).stream().toList();
    }
    List<Participant> rows =
        tracker.loadUnwatched(() -> participants.allOfCaller(workshop.id, callerId));
    remember(List.of(callerId), rows);
    rows.forEach(tracker::watch);
    return rows;
  }

  /** The row that the caller sits in, or else would return to. */
  public Optional<Participant> ofCaller(UUID callerId) {
    return isKnownToSit(callerId)
        ? participant(callerId)
        : Participants.inUse(allOfCaller(callerId));
  }

  /** The participant who is acting. To a user without a seat, the workshop does not exist. */
  public Participant actor(UUID userId) {
    return ofCaller(userId).filter(Participant::isSeated).orElseThrow(Workshops::notFound);
  }

  /** The seated participant whom a command names. */
  public Participant target(String userId) {
    Participant target = targetOrFormer(userId);
    if (!target.isSeated()) {
      throw Ids.notFound("participant");
    }
    return target;
  }

  /** As {@link #target}, but they may have left. */
  public Participant targetOrFormer(String userId) {
    return Ids.parse(userId)
        .flatMap(this::participant)
        .orElseThrow(() -> Ids.notFound("participant"));
  }

  /**
   * The seat in which this one's person has gone on, for a command that names them by an old id.
   */
  public Participant current(Participant row) {
    return row.isMerged()
        ? current(participant(requireNonNull(row.mergedInto)).orElseThrow())
        : row;
  }

  void add(Participant participant) {
    participants.persist(participant);
    rememberRow(participant);
  }

  private void rememberRow(Participant row) {
    known.put(row.userId, Optional.of(row));
    participantsAsStored.computeIfAbsent(row, Counters.OfParticipant::of);
  }

  /** The {@code seq} that the next event will get. */
  public long nextSeq() {
    return workshop.headSeq + 1;
  }

  public void emit(Audience audience, RoomEvent event) {
    emitViewChange(audience, event, List.of());
  }

  /** Emits an event with text that {@link #deleteText} may later take out of the log. */
  public void emitAbout(UUID subjectId, Audience audience, RoomEvent event) {
    subjects.put(nextSeq(), subjectId);
    append(audience, event, List.of());
  }

  /** Emits an event that changes what some participants may see: they get a new snapshot. */
  public void emitViewChange(Audience audience, RoomEvent event, Collection<Participant> affected) {
    if (Redaction.isDeletable(event.getClass())) {
      throw new IllegalArgumentException(event.getClass() + " has deletable text: use emitAbout");
    }
    affected.forEach(participant -> participant.viewSince = nextSeq());
    append(audience, event, affected.stream().map(participant -> participant.userId).toList());
  }

  /** As {@link #emitViewChange}, and puts these users in these teams and everyone else in none. */
  public void emitNewTeams(Audience audience, RoomEvent event, Map<UUID, UUID> teamByUser) {
    append(audience, event, participants.replaceTeams(workshop.id, teamByUser, nextSeq()));
  }

  private void append(Audience audience, RoomEvent event, Collection<UUID> affected) {
    long seq = nextSeq();
    String type = WireNames.of(event.getClass());
    String frame = Json.write(Frame.event(type, workshop.id.toString(), seq, now, event));
    Set<String> affectedIds = affected.stream().map(UUID::toString).collect(Collectors.toSet());
    events.add(new LoggedEvent(seq, audience, frame, affectedIds, now.toEpochMilli()));
    workshop.headSeq = seq;
  }

  /**
   * Deletes the text of every event so far about the subject, in the log and so in every replay.
   * Call it just before emitting the event that tells of the deletion.
   */
  public void deleteText(UUID subjectId) {
    deletions.add(new Deletion(subjectId, nextSeq(), null));
    logEdited();
  }

  /** As {@link #deleteText}, for one item in the lists of those events. */
  public void deleteItem(UUID subjectId, UUID itemId) {
    deletions.add(new Deletion(subjectId, nextSeq(), itemId));
    logEdited();
  }

  /** As {@link #deleteText}, for a change that has edited the log by itself. */
  public void logEdited() {
    tracker.changed("an edit of the log");
    workshop.blankedAt = nextSeq();
  }

  /** Sends it after the commit, if Redis is there. */
  public void signal(Audience audience, RoomSignal payload) {
    Signal signal = Signal.of(audience, payload);
    tracker.changed("a signal");
    signals.merge(signal.kind(), signal, Signal::followedBy);
  }

  /** Works a value out once for all the changes that share this commit. */
  public <T> T memo(Object key, Class<T> type, Supplier<T> compute) {
    if (!memos.containsKey(key)) {
      memos.put(key, compute.get());
    }
    Object value = requireNonNull(memos.get(key));
    tracker.watch(value);
    return type.cast(value);
  }

  /** Has the next {@link #memo} of this key work its value out again. */
  public void forget(Object key) {
    memos.remove(key);
  }

  /**
   * Runs it after the last change, to write at once what many gathered. It must not refuse. A
   * buffer passes the same step whenever it takes something in, which counts as a change; it runs
   * once.
   */
  public void atEnd(Runnable step) {
    tracker.changed("a write at the end of the commit");
    lastSteps.add(step);
  }

  void end() {
    lastSteps.forEach(Runnable::run);
    StorageQuota.addUnsent(workshop, takeUncountedEvents(nextSeq()));
  }

  /** The events before this {@code seq} that no earlier call has returned. */
  List<LoggedEvent> takeUncountedEvents(long beforeSeq) {
    int from = countedEvents;
    while (countedEvents < events.size() && events.get(countedEvents).seq() < beforeSeq) {
      countedEvents++;
    }
    return List.copyOf(events.subList(from, countedEvents));
  }

  Optional<Counters.OfWorkshop> changedWorkshopCounters() {
    return Optional.of(Counters.OfWorkshop.of(workshop))
        .filter(counters -> !counters.equals(workshopAsStored));
  }

  List<Counters.OfParticipant> changedParticipantCounters() {
    List<Counters.OfParticipant> changed = new ArrayList<>();
    participantsAsStored.forEach(
        (row, stored) -> {
          Counters.OfParticipant counters = Counters.OfParticipant.of(row);
          if (!counters.equals(stored)) {
            changed.add(counters);
          }
        });
    return changed;
  }

  /** Deletes the workshop and all that belongs to it. Later changes find no workshop. */
  public void deleteWorkshop() {
    tracker.changed("the workshop's deletion");
    deleted = true;
  }

  /**
   * Runs a part of this commit that may be refused. A refusal leaves here only if the part has
   * changed nothing. Otherwise it becomes a {@link LateRefusal}, which rolls the transaction back.
   */
  public <T> T refusable(Supplier<T> part) {
    if (deleted) {
      throw Workshops.notFound();
    }
    try (ChangeTracker.Scope scope = tracker.open()) {
      // An event shows as a change of its headSeq.
      tracker.watch(workshop);
      try {
        return part.get();
      } catch (Refusal refusal) {
        Optional<String> change = scope.anyChange();
        throw change.isPresent() ? new LateRefusal(refusal, change.get()) : refusal;
      }
    }
  }

  boolean deleted() {
    return deleted;
  }

  List<LoggedEvent> events() {
    return events;
  }

  EventLog.Addition addition() {
    return new EventLog.Addition(workshop.id, events, subjects);
  }

  /** An event whose text its own commit has deleted is right only in the log, where nodes look. */
  EventPublisher.Entry entry() {
    Set<UUID> deletedSubjects =
        deletions.stream().map(Deletion::subjectId).collect(Collectors.toSet());
    boolean stale = subjects.values().stream().anyMatch(deletedSubjects::contains);
    return new EventPublisher.Entry(
        workshop.id,
        new EventPage(workshop.headSeq, stale ? List.of() : events),
        List.copyOf(signals.values()));
  }

  List<Deletion> deletions() {
    return deletions;
  }

  boolean hasNews() {
    return !deleted && !(events.isEmpty() && signals.isEmpty());
  }
}

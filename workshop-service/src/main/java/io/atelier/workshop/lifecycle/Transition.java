package io.atelier.workshop.lifecycle;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Status;
import io.atelier.workshop.core.room.Workshop;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Function;

/** A command that moves a workshop from some statuses to another. */
abstract class Transition extends CommandHandler<CommandHandler.NoArguments> {
  private final Set<Status> from;
  private final Status to;
  private final Function<StatusChange, RoomEvent> event;

  Transition(String type, Set<Status> from, Status to, Function<StatusChange, RoomEvent> event) {
    super(type, NoArguments.class, Role.INSTRUCTORS);
    this.from = from;
    this.to = to;
    this.event = event;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  /** So that every forbidden step is refused in the same words. */
  @Override
  public boolean allowedAfterEnd() {
    return true;
  }

  @Override
  protected StatusChange handle(Commit commit, Participant sender, NoArguments none) {
    Workshop workshop = commit.workshop();
    if (!from.contains(workshop.status)) {
      throw new Refusal(new LifecycleReasons.StepNotAllowed(type(), workshop.status));
    }
    prepare(commit);
    workshop.status = to;
    workshop.endedAt = to == Status.COMPLETED ? commit.now() : null;
    workshop.closedAt = to.isFinal() ? commit.now() : null;
    workshop.revision++;
    if (to == Status.LIVE && workshop.startedAt == null) {
      workshop.startedAt = commit.now();
    }
    StatusChange change = new StatusChange(to, workshop.endedAt);
    commit.emit(Audience.EVERYONE, event.apply(change));
    return change;
  }

  /** Runs once the step is certain, before its event. */
  void prepare(Commit commit) {}

  /** A step after which the workshop is over. */
  abstract static class Last extends Transition {
    private final Event<WorkshopEnding> endings;

    Last(
        String type,
        Set<Status> from,
        Status to,
        Function<StatusChange, RoomEvent> event,
        Event<WorkshopEnding> endings) {
      super(type, from, to, event);
      this.endings = endings;
    }

    @Override
    void prepare(Commit commit) {
      endings.fire(new WorkshopEnding(commit));
    }
  }

  @Singleton
  static final class Start extends Transition {
    Start() {
      super("start", Set.of(Status.SCHEDULED), Status.LIVE, LifecycleEvents.Started::new);
    }
  }

  @Singleton
  static final class Pause extends Transition {
    Pause() {
      super("pause", Set.of(Status.LIVE), Status.PAUSED, LifecycleEvents.Paused::new);
    }
  }

  @Singleton
  static final class Resume extends Transition {
    Resume() {
      super("resume", Set.of(Status.PAUSED), Status.LIVE, LifecycleEvents.Resumed::new);
    }
  }

  @Singleton
  static final class End extends Last {
    End(Event<WorkshopEnding> endings) {
      super(
          "end",
          Set.of(Status.LIVE, Status.PAUSED),
          Status.COMPLETED,
          LifecycleEvents.Ended::new,
          endings);
    }
  }

  @Singleton
  static final class Cancel extends Last {
    Cancel(Event<WorkshopEnding> endings) {
      super(
          "cancel",
          Set.of(Status.SCHEDULED, Status.LIVE, Status.PAUSED),
          Status.CANCELLED,
          LifecycleEvents.Cancelled::new,
          endings);
    }
  }
}

package io.atelier.workshop.moderation;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

abstract class RuleCommand<A> extends CommandHandler<A> {
  private final ModerationLog log;

  RuleCommand(String type, Class<A> arguments, ModerationLog log) {
    super(type, arguments, Role.STAFF);
    this.log = log;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  /** Returns the log's detail, if there is one. */
  abstract @Nullable String change(Workshop workshop, A arguments);

  @Override
  protected Done handle(Commit commit, Participant sender, A arguments) {
    Rules before = Rules.of(commit.workshop());
    String detail = change(commit.workshop(), arguments);
    Rules after = Rules.of(commit.workshop());
    if (!after.equals(before)) {
      commit.emit(Audience.EVERYONE, new ModerationEvents.RulesChanged(after));
      log.record(commit, sender, type(), null, null, detail);
    }
    return DONE;
  }

  @Singleton
  static final class SetSlowMode extends RuleCommand<SetSlowMode.Arguments> {
    SetSlowMode(ModerationLog log) {
      super("slow_mode_set", Arguments.class, log);
    }

    record Arguments(@NotNull @Min(0) @Max(3_600) Integer seconds) {}

    @Override
    String change(Workshop workshop, Arguments arguments) {
      workshop.slowModeSeconds = arguments.seconds();
      return arguments.seconds().toString();
    }
  }

  @Singleton
  static final class Lock extends RuleCommand<NoArguments> {
    Lock(ModerationLog log) {
      super("lock", NoArguments.class, log);
    }

    @Override
    @Nullable String change(Workshop workshop, NoArguments none) {
      workshop.locked = true;
      return null;
    }
  }

  @Singleton
  static final class Unlock extends RuleCommand<NoArguments> {
    Unlock(ModerationLog log) {
      super("unlock", NoArguments.class, log);
    }

    @Override
    @Nullable String change(Workshop workshop, NoArguments none) {
      workshop.locked = false;
      return null;
    }
  }
}

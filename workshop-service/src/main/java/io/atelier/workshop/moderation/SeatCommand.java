package io.atelier.workshop.moderation;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

/** Takes someone's seat, or lets them have one again. */
abstract class SeatCommand extends CommandHandler<SeatCommand.Arguments> {
  protected final ModerationLog log;

  SeatCommand(String type, ModerationLog log) {
    super(type, Arguments.class, Role.STAFF);
    this.log = log;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  record Arguments(@NotNull String userId) {}

  /** A message that was sent before two seats merged may still name the freed one. */
  Participant target(Commit commit, String userId) {
    return commit.current(commit.targetOrFormer(userId));
  }

  /** Says whether that changed anything. */
  abstract boolean change(Commit commit, Participant target);

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Participant target = target(commit, arguments.userId());
    if (target.userId.equals(sender.userId)) {
      throw new Refusal(new ModerationReasons.NotOnYourself());
    }
    if (target.role.isStaff() && sender.role != Role.INSTRUCTOR) {
      throw new Refusal(new ModerationReasons.OnlyInstructorsModerateStaff());
    }
    if (change(commit, target)) {
      log.record(commit, sender, type(), target.userId, null, null);
    }
    return DONE;
  }

  @Singleton
  static final class Remove extends SeatCommand {
    private final Seating seating;

    Remove(ModerationLog log, Seating seating) {
      super("remove", log);
      this.seating = seating;
    }

    @Override
    boolean change(Commit commit, Participant target) {
      boolean seated = target.isSeated();
      if (seated) {
        seating.unseat(commit, target);
      }
      // Staff who have left may have a role to come back to, which this takes from them.
      return seated || (target.role.isStaff() && !log.hasExpelled(target));
    }
  }

  @Singleton
  static final class Ban extends SeatCommand {
    private final Seating seating;
    private final Sanctions sanctions;

    Ban(ModerationLog log, Seating seating, Sanctions sanctions) {
      super("ban", log);
      this.seating = seating;
      this.sanctions = sanctions;
    }

    @Override
    boolean change(Commit commit, Participant target) {
      boolean imposed = sanctions.impose(commit, target, Sanction.of(Sanction.BAN, target));
      if (target.isSeated()) {
        seating.unseat(commit, target);
      }
      return imposed;
    }
  }

  @Singleton
  static final class Unban extends SeatCommand {
    private final Sanctions sanctions;

    Unban(ModerationLog log, Sanctions sanctions) {
      super("unban", log);
      this.sanctions = sanctions;
    }

    /** A ban is lifted from the seat that it names. */
    @Override
    Participant target(Commit commit, String userId) {
      return commit.targetOrFormer(userId);
    }

    @Override
    boolean change(Commit commit, Participant target) {
      return sanctions.lift(commit, target, Sanction.of(Sanction.BAN, target));
    }
  }
}

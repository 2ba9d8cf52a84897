package io.atelier.workshop.participant;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.moderation.ModerationLog;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

@Singleton
final class SetRole extends CommandHandler<SetRole.Arguments> {
  private final Seating seating;
  private final ModerationLog log;

  SetRole(Seating seating, ModerationLog log) {
    super("role_set", Arguments.class, Role.INSTRUCTORS);
    this.seating = seating;
    this.log = log;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  record Arguments(@NotNull String userId, @NotNull Role role) {}

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Participant target = commit.target(arguments.userId());
    if (target.role != arguments.role()) {
      seating.setRole(commit, target, arguments.role());
      log.record(commit, sender, type(), target.userId, null, arguments.role().wireName());
    }
    return DONE;
  }
}

package io.atelier.workshop.reaction;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/** A person counts once a minute, so the sum of a minute's signals is a number of people. */
@Singleton
final class Pace extends CommandHandler<Pace.Arguments> {
  private static final Duration WINDOW = Duration.ofMinutes(1);

  Pace() {
    super("pace", Arguments.class, Role.ANYONE);
  }

  enum Change {
    SLOWER,
    FASTER;

    @JsonValue
    String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Arguments(@NotNull Change pace) {}

  @WireName("pace")
  record PaceSignal(Map<String, Long> counts) implements RoomSignal.Summed {}

  /** Not a refusal: a client would retry that, and hold back its other commands meanwhile. */
  record Counted(boolean counted, long againInMs) {}

  @Override
  public boolean isSignal() {
    return true;
  }

  @Override
  protected Counted handle(Commit commit, Participant sender, Arguments arguments) {
    Instant now = commit.now();
    if (sender.paceSentAt != null && now.isBefore(sender.paceSentAt.plus(WINDOW))) {
      return new Counted(
          false, Duration.between(now, sender.paceSentAt.plus(WINDOW)).toMillis() + 1);
    }
    sender.paceSentAt = now;
    commit.signal(Audience.STAFF, new PaceSignal(Map.of(arguments.pace().wireName(), 1L)));
    return new Counted(true, WINDOW.toMillis());
  }
}

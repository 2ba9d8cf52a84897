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
import java.util.Locale;
import java.util.Map;

@Singleton
final class React extends CommandHandler<React.Arguments> {
  React() {
    super("react", Arguments.class, Role.ANYONE);
  }

  enum Reaction {
    THUMBS_UP,
    HEART,
    CELEBRATE,
    LAUGH,
    INSIGHT,
    CONFUSED;

    @JsonValue
    String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Arguments(@NotNull Reaction reaction) {}

  @WireName("reactions")
  record Reactions(Map<String, Long> counts) implements RoomSignal.Summed {}

  @Override
  public boolean isSignal() {
    return true;
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    sender.requireUnmuted();
    commit.signal(Audience.EVERYONE, new Reactions(Map.of(arguments.reaction().wireName(), 1L)));
    return DONE;
  }
}

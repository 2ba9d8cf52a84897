package io.atelier.workshop.message;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Tags;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Singleton
final class Announce extends CommandHandler<Announce.Arguments> {
  private final Messages messages;

  Announce(Messages messages) {
    super("announcement", Arguments.class, Role.STAFF);
    this.messages = messages;
  }

  /** With a role or a tag it is for those who have either, and for staff. */
  record Arguments(
      @NotNull @Text(max = Draft.MAX_LENGTH) String content,
      @Nullable Role role,
      @Nullable String tag) {}

  @Override
  protected int readers(Commit commit, Participant sender, Arguments arguments) {
    return Cost.wholeRoom(commit);
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    Role role = arguments.role();
    String tag = arguments.tag() == null ? null : Tags.read("tag", arguments.tag());
    Audience audience =
        role == null && tag == null
            ? Audience.EVERYONE
            : new Audience(role == null ? Set.of() : Set.of(role), null, tag, Set.of(), null, null)
                .and(Role.STAFF);
    Channel channel = new Channel(Channel.ROOM.name(), audience);
    return new Created(
        messages.post(commit, Draft.named(type(), channel, sender, arguments.content())).id());
  }
}

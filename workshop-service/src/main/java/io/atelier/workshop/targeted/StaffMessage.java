package io.atelier.workshop.targeted;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.Messages;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

@Singleton
final class StaffMessage extends CommandHandler<StaffMessage.Arguments> {
  private static final Channel CHANNEL = new Channel("staff", Audience.STAFF);

  private final Messages messages;

  StaffMessage(Messages messages) {
    super("staff_message", Arguments.class, Role.STAFF);
    this.messages = messages;
  }

  record Arguments(@NotNull @Text(max = Draft.MAX_LENGTH) String content) {}

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    return new Created(
        messages.post(commit, Draft.named(type(), CHANNEL, sender, arguments.content())).id());
  }
}

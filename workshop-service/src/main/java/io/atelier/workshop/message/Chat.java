package io.atelier.workshop.message;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

@Singleton
final class Chat extends CommandHandler<Chat.Arguments> {
  private final Messages messages;

  Chat(Messages messages) {
    super("chat", Arguments.class, Role.ANYONE);
    this.messages = messages;
  }

  record Arguments(@NotNull @Text(max = Draft.MAX_LENGTH) String content) {}

  @Override
  public boolean speaks() {
    return true;
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    return new Created(
        messages.post(commit, Draft.named(type(), Channel.ROOM, sender, arguments.content())).id());
  }
}

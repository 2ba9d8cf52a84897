package io.atelier.workshop.moderation;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Message;
import io.atelier.workshop.message.MessageView;
import io.atelier.workshop.message.Messages;
import jakarta.inject.Singleton;

@Singleton
final class DeleteMessage extends CommandHandler<MessageArguments> {
  private final Messages messages;
  private final ModerationLog log;

  DeleteMessage(Messages messages, ModerationLog log) {
    super("message_delete", MessageArguments.class, Role.STAFF);
    this.messages = messages;
    this.log = log;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  @Override
  protected Done handle(Commit commit, Participant sender, MessageArguments arguments) {
    Message message = messages.seenBy(sender, arguments.messageId());
    MessageView shown = message.view();
    if (!shown.deleted()) {
      messages.delete(commit, message);
      log.record(commit, sender, type(), shown.senderId(), shown.id(), null);
    }
    return DONE;
  }
}

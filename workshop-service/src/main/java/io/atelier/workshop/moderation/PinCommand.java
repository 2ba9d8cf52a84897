package io.atelier.workshop.moderation;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Message;
import io.atelier.workshop.message.Messages;
import jakarta.inject.Singleton;

abstract class PinCommand extends CommandHandler<MessageArguments> {
  private final Messages messages;
  private final ModerationLog log;

  PinCommand(String type, Messages messages, ModerationLog log) {
    super(type, MessageArguments.class, Role.STAFF);
    this.messages = messages;
    this.log = log;
  }

  /** Says whether that changed anything. */
  abstract boolean change(Commit commit, Message message);

  @Override
  protected Done handle(Commit commit, Participant sender, MessageArguments arguments) {
    Message message = messages.seenBy(sender, arguments.messageId());
    if (change(commit, message)) {
      log.record(commit, sender, type(), message.view().senderId(), message.view().id(), null);
    }
    return DONE;
  }

  @Singleton
  static final class Pin extends PinCommand {
    private final Pins pins;

    Pin(Messages messages, ModerationLog log, Pins pins) {
      super("message_pin", messages, log);
      this.pins = pins;
    }

    @Override
    boolean change(Commit commit, Message message) {
      if (!message.audience().equals(Audience.EVERYONE) || message.view().deleted()) {
        throw Refusal.invalid("message_id", new ModerationReasons.MessageNotPublic());
      }
      return pins.pin(commit, message.view());
    }
  }

  @Singleton
  static final class Unpin extends PinCommand {
    private final Pins pins;

    Unpin(Messages messages, ModerationLog log, Pins pins) {
      super("message_unpin", messages, log);
      this.pins = pins;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    boolean change(Commit commit, Message message) {
      return pins.unpin(commit, message.view().id());
    }
  }
}

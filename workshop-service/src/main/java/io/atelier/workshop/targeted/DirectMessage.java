package io.atelier.workshop.targeted;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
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
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Each participant has one conversation with the staff, which any of the staff can carry on. */
@Singleton
final class DirectMessage extends CommandHandler<DirectMessage.Arguments> {
  static final String CHANNEL_PREFIX = "direct:";

  private final Messages messages;

  DirectMessage(Messages messages) {
    super("direct_message", Arguments.class, Role.ANYONE);
    this.messages = messages;
  }

  /** Without a user, it is the sender's own conversation. */
  record Arguments(
      @NotNull @Text(max = Draft.MAX_LENGTH) String content, @Nullable String userId) {}

  @Override
  public boolean speaks() {
    return true;
  }

  @Override
  public boolean repliesToStaff(Participant sender) {
    return messages.awaitsReplyFrom(sender, CHANNEL_PREFIX + sender.userId);
  }

  /** A busy chat must not keep anyone from the staff, who are few. */
  @Override
  protected int readers(Commit commit, Participant sender, Arguments arguments) {
    return 0;
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    String userId = requireNonNullElse(arguments.userId(), sender.userId.toString());
    if (!sender.role.isStaff() && !userId.equals(sender.userId.toString())) {
      throw new Refusal(new TargetedReasons.AttendeesWriteToStaff());
    }
    UUID with = commit.target(userId).userId;
    Channel channel = new Channel(CHANNEL_PREFIX + with, Audience.ofUser(with).and(Role.STAFF));
    return new Created(
        messages.post(commit, Draft.named(type(), channel, sender, arguments.content())).id());
  }
}

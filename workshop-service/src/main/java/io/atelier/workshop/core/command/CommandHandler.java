package io.atelier.workshop.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.room.Participant;
import jakarta.validation.groups.Default;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * One kind of command. A bean of this type is all that a new command needs.
 *
 * @param <A> the record of its arguments, which is validated before the handler sees it
 */
public abstract class CommandHandler<A> {
  private final String type;
  private final Class<A> arguments;
  private final Set<Role> roles;

  protected CommandHandler(String type, Class<A> arguments, Set<Role> roles) {
    this.type = type;
    this.arguments = arguments;
    this.roles = roles;
  }

  /** For a command that takes none. */
  public record NoArguments() {}

  /** The result of a command that made something. */
  public record Created(UUID id) {}

  /** The result of a command that has nothing to report. */
  public record Done() {}

  protected static final Done DONE = new Done();

  /** The group of constraints that hold only when a record replaces something, such as its id. */
  public interface WhenEditing extends Default {}

  public final String type() {
    return type;
  }

  public final Class<A> arguments() {
    return arguments;
  }

  /** Who may send it. */
  public final Set<Role> roles() {
    return roles;
  }

  /** The group of constraints that its arguments are checked against. */
  public Class<?> constraintGroup() {
    return Default.class;
  }

  /** Whether it reaches the handler when the workshop is over. */
  public boolean allowedAfterEnd() {
    return false;
  }

  /**
   * Whether the storage quotas never refuse it. That is for what moderates, deletes or ends
   * something. An attendee must not be able to repeat such a command without end.
   */
  public boolean allowedWhenFull() {
    return false;
  }

  /** Whether other people read what the sender wrote, so that mutes and slow mode apply. */
  public boolean speaks() {
    return false;
  }

  /** Whether this sender would be answering the staff with it, which no mute or slow mode stops. */
  public boolean repliesToStaff(Participant sender) {
    return false;
  }

  /** Whether it only sends a signal. Such a command gets a receipt only if it has an id. */
  public boolean isSignal() {
    return false;
  }

  /** Whether an attendee changes their own view with it, which may wait for presence reports. */
  public boolean changesView() {
    return reseats();
  }

  /**
   * Kept for handlers that were written against 0.1.0.
   *
   * @deprecated Override {@link #changesView}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // It is there to be overridden.
  public boolean reseats() {
    return false;
  }

  /** About what it stores besides its events and its receipt: by default, all that was sent. */
  protected long storedBytes(JsonNode command) {
    return Json.write(command).getBytes(UTF_8).length;
  }

  /**
   * How many people its events go to, for the fan-out quota, or 0 to stay outside that quota. It
   * may refuse, and changes nothing.
   */
  protected int readers(Commit commit, Participant sender, A arguments) {
    return speaks() ? Cost.wholeRoom(commit) : 0;
  }

  /** Whether it hides who sent it. It may refuse, and changes nothing. */
  protected boolean isAnonymous(Commit commit, Participant sender, A arguments) {
    return false;
  }

  /**
   * Loads at once what several commands of this type in one batch would each look up. They have not
   * been checked, and their senders may have no seat. It must neither refuse nor change anything.
   */
  protected void prefetch(Commit commit, List<Submission> batch) {}

  /**
   * Does the command, by the rules of a {@link Change}: every refusal comes before any change.
   *
   * @return the ack's {@code result}: a record, which the overriding method names as its return
   *     type so that asyncapi.yaml can describe it
   */
  protected abstract Object handle(Commit commit, Participant sender, A arguments);
}

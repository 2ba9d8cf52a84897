package io.atelier.workshop.targeted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Tags;
import io.atelier.workshop.team.Teams;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An event whose meaning is its sender's own business. It is logged and replayed like any other.
 */
@Singleton
final class SendCustom extends CommandHandler<SendCustom.Arguments> {
  private static final int MAX_PAYLOAD_BYTES = 16 * 1024;

  private final Teams teams;

  SendCustom(Teams teams) {
    super("custom", Arguments.class, Role.STAFF);
    this.teams = teams;
  }

  record Arguments(
      @Nullable @Text(max = 100) String name,
      @NotNull JsonNode payload,
      @Nullable @Valid Recipients audience) {}

  /** Whoever any of the parts names; with only {@code exceptMe}, everyone else. */
  record Recipients(
      @Nullable @Size(min = 1, max = 3) List<@NotNull Role> roles,
      @Nullable String teamId,
      @Nullable String tag,
      @Nullable @Size(min = 1, max = 100) List<@NotNull String> userIds,
      @Nullable String connectionId,
      boolean exceptMe) {}

  /** A tag counts as the whole room, since nobody keeps a count of its holders. */
  @Override
  protected int readers(Commit commit, Participant sender, Arguments arguments) {
    Recipients to = arguments.audience();
    if (to == null) {
      return Cost.wholeRoom(commit);
    }
    Audience audience = audienceOf(commit, sender, to);
    if (audience.roles().contains(Role.ATTENDEE) || audience.tag() != null) {
      return Cost.wholeRoom(commit);
    }
    String teamId = audience.teamId();
    return 1
        + audience.userIds().size()
        + (teamId == null ? 0 : teams.sizeOf(sender.workshopId, UUID.fromString(teamId)));
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    String payload = Json.write(arguments.payload());
    if (payload.getBytes(UTF_8).length > MAX_PAYLOAD_BYTES) {
      throw Refusal.invalid("payload", new TargetedReasons.TooManyBytes(MAX_PAYLOAD_BYTES));
    }
    Input.storable("payload", payload);
    Recipients to = arguments.audience();
    commit.emit(
        to == null ? Audience.EVERYONE : audienceOf(commit, sender, to),
        new CustomEvents.Custom(arguments.name(), sender.userId, arguments.payload()));
    return DONE;
  }

  private static Audience audienceOf(Commit commit, Participant sender, Recipients to) {
    Audience named =
        new Audience(
            Set.copyOf(requireNonNullElse(to.roles(), List.of())),
            idOrNull("audience.team_id", to.teamId()),
            to.tag() == null ? null : Tags.read("audience.tag", to.tag()),
            requireNonNullElse(to.userIds(), List.<String>of()).stream()
                .map(userId -> commit.target(userId).userId.toString())
                .collect(Collectors.toSet()),
            idOrNull("audience.connection_id", to.connectionId()),
            null);
    boolean namesNobody = named.roles().isEmpty() && named.keys().isEmpty();
    // Unknown fields are ignored, so a misspelt part must not come to mean everyone.
    if (namesNobody && !to.exceptMe()) {
      throw Refusal.invalid("audience", new TargetedReasons.EmptyAudience());
    }
    Audience audience = namesNobody ? Audience.EVERYONE : named;
    return to.exceptMe() ? audience.except(sender.userId.toString()) : audience;
  }

  private static @Nullable String idOrNull(String field, @Nullable String id) {
    if (id != null && Ids.parse(id).isEmpty()) {
      throw Refusal.invalid(field, new TargetedReasons.NotAnId());
    }
    return id;
  }
}

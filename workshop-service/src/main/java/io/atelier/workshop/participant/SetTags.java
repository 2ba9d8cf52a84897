package io.atelier.workshop.participant;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Tags;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
final class SetTags extends CommandHandler<SetTags.Arguments> {
  private final Seating seating;

  SetTags(Seating seating) {
    super("tags_set", Arguments.class, Role.STAFF);
    this.seating = seating;
  }

  record Arguments(
      @NotNull String userId,
      @NotNull @Size(max = Tags.MAX_EACH) List<@NotNull String> tags,
      @Nullable String baseVersion) {}

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Participant target = commit.target(arguments.userId());
    EditVersion.require(arguments.baseVersion(), EditVersion.of(target.tags()));
    seating.retag(
        commit, target, arguments.tags().stream().map(tag -> Tags.read("tags", tag)).toList());
    return DONE;
  }
}

package io.atelier.workshop.resource;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;

/** The commands that decide who has a resource. They still work once the workshop is over. */
abstract class ResourceReleaseCommand extends CommandHandler<Resources.Named> {
  private final Resources resources;
  private final BiConsumer<Commit, Resource> step;

  private ResourceReleaseCommand(
      String type, Resources resources, BiConsumer<Commit, Resource> step) {
    super(type, Resources.Named.class, Role.STAFF);
    this.resources = resources;
    this.step = step;
  }

  @Override
  public boolean allowedAfterEnd() {
    return true;
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Resources.Named named) {
    step.accept(commit, resources.seenBy(sender, named.resourceId()));
    return DONE;
  }

  @Singleton
  static final class Release extends ResourceReleaseCommand {
    Release(Resources resources) {
      super("resource_release", resources, resources::release);
    }
  }

  @Singleton
  static final class Withdraw extends ResourceReleaseCommand {
    Withdraw(Resources resources) {
      super("resource_withdraw", resources, resources::withdraw);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }

  @Singleton
  static final class Delete extends ResourceReleaseCommand {
    Delete(Resources resources) {
      super("resource_delete", resources, resources::delete);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }
}

package io.atelier.workshop.help;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;

/** A staff command on an open request. The workshop's lock lets only one of two claims win. */
abstract class HelperCommand extends CommandHandler<HelpRequests.Named> {
  private final HelpRequests requests;
  final HelpLifecycle lifecycle;

  HelperCommand(String type, HelpRequests requests, HelpLifecycle lifecycle) {
    super(type, HelpRequests.Named.class, Role.STAFF);
    this.requests = requests;
    this.lifecycle = lifecycle;
  }

  abstract void step(Commit commit, Participant sender, HelpRequest request);

  @Override
  protected Done handle(Commit commit, Participant sender, HelpRequests.Named named) {
    HelpRequest request = requests.seenBy(sender, named.requestId());
    request.requireOpen();
    step(commit, sender, request);
    return DONE;
  }

  static void requireNoOtherHelper(Participant sender, HelpRequest request) {
    if (request.helperId != null && !request.helperId.equals(sender.userId)) {
      throw new Refusal(new HelpReasons.HelpRequestTaken(requireNonNull(request.helperName)));
    }
  }

  /** An instructor can act for a helper who has forgotten a request. */
  static void requireHelperOrInstructor(Participant sender, HelpRequest request) {
    if (sender.role != Role.INSTRUCTOR) {
      requireNoOtherHelper(sender, request);
    }
  }

  @Singleton
  static final class Claim extends HelperCommand {
    Claim(HelpRequests requests, HelpLifecycle lifecycle) {
      super("help_claim", requests, lifecycle);
    }

    @Override
    void step(Commit commit, Participant sender, HelpRequest request) {
      requireNoOtherHelper(sender, request);
      if (request.status == HelpStatus.WAITING) {
        lifecycle.claim(commit, request, sender);
      }
    }
  }

  @Singleton
  static final class Release extends HelperCommand {
    Release(HelpRequests requests, HelpLifecycle lifecycle) {
      super("help_release", requests, lifecycle);
    }

    @Override
    void step(Commit commit, Participant sender, HelpRequest request) {
      requireHelperOrInstructor(sender, request);
      if (request.status == HelpStatus.CLAIMED) {
        lifecycle.giveBack(commit, request, "released");
      }
    }
  }

  @Singleton
  static final class Resolve extends HelperCommand {
    Resolve(HelpRequests requests, HelpLifecycle lifecycle) {
      super("help_resolve", requests, lifecycle);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    void step(Commit commit, Participant sender, HelpRequest request) {
      requireHelperOrInstructor(sender, request);
      lifecycle.resolve(commit, request);
    }
  }
}

package io.atelier.workshop.reaction;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class ReactionFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.command("react", Role.ANYONE, "reaction", "laugh").changingNoSnapshot(),
        Action.command("pace", Role.ANYONE, "pace", "slower").changingNoSnapshot());
  }
}

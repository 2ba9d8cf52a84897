package io.atelier.workshop.feedback;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class FeedbackFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.command("feedback_give", Role.ANYONE, "worked", "The pace"),
        Action.command("feedback_ask", Role.STAFF),
        Action.route("GET", "/feedback", Role.STAFF, null));
  }
}

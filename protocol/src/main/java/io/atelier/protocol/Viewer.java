package io.atelier.protocol;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A participant as an {@link Audience} sees them. */
public record Viewer(
    String userId, String name, Role role, @Nullable String teamId, Set<String> tags) {

  public Viewer(String userId, String name, Role role) {
    this(userId, name, role, null, Set.of());
  }

  /** The names by which an audience can address this viewer: see {@link Audience#keys}. */
  public Set<String> keys(@Nullable String connectionId) {
    return Audience.keys(Set.of(userId), teamId, tags, connectionId);
  }
}

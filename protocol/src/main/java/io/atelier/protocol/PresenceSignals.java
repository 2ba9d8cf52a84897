package io.atelier.protocol;

import io.atelier.protocol.internal.Presence;
import io.atelier.protocol.schema.WireName;
import java.util.List;

/** The signals that say who is online. In each, {@code count} is how many are online now. */
public final class PresenceSignals {
  private PresenceSignals() {}

  @WireName("presence")
  public record Everyone(List<Presence.Person> users, int count) implements RoomSignal {}

  @WireName("user_joined")
  public record Joined(List<Presence.Person> users, int count) implements RoomSignal {}

  @WireName("user_left")
  public record Left(List<Presence.Person> users, int count) implements RoomSignal {}
}

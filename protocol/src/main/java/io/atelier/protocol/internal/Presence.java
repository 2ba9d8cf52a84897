package io.atelier.protocol.internal;

import io.atelier.protocol.Role;
import io.atelier.protocol.schema.NamesPerson;
import java.util.List;

/**
 * Who is online in one workshop, on any node, each person once.
 *
 * @param users all of them, or none when there are more than {@link #MAX_LISTED}
 */
public record Presence(long version, int count, List<Person> users) {
  public static final int MAX_LISTED = 200;

  public record Person(String userId, @NamesPerson(by = "user_id") String name, Role role) {}
}

package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A shard's subscribers, indexed so that an audience is found without scanning the room. */
final class SubscriberIndex {
  private final Map<Role, Set<Subscriber>> byRole = new EnumMap<>(Role.class);

  /** By each of {@link Viewer#keys}. */
  private final Map<String, Set<Subscriber>> byKey = new HashMap<>();

  void add(Subscriber subscriber) {
    withRole(subscriber.viewer().role()).add(subscriber);
    for (String key : keysOf(subscriber)) {
      byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>(2)).add(subscriber);
    }
  }

  /** Its viewer must be the one that it was added with. */
  void remove(Subscriber subscriber) {
    withRole(subscriber.viewer().role()).remove(subscriber);
    for (String key : keysOf(subscriber)) {
      Set<Subscriber> indexed = requireNonNull(byKey.get(key));
      indexed.remove(subscriber);
      if (indexed.isEmpty()) {
        byKey.remove(key);
      }
    }
  }

  Set<Subscriber> withRole(Role role) {
    return byRole.computeIfAbsent(role, unused -> new LinkedHashSet<>());
  }

  /** Those under any of the keys, each once. */
  Set<Subscriber> withAnyKey(Set<String> keys) {
    Set<Subscriber> found = new LinkedHashSet<>();
    keys.forEach(key -> found.addAll(byKey.getOrDefault(key, Set.of())));
    return found;
  }

  /** All whom the audience names, and perhaps whom it excepts. */
  Stream<Subscriber> addressedBy(Audience audience) {
    return Stream.concat(
        audience.roles().stream().flatMap(role -> withRole(role).stream()),
        withAnyKey(audience.keys()).stream()
            .filter(subscriber -> !audience.roles().contains(subscriber.viewer().role())));
  }

  Stream<Subscriber> all() {
    return byRole.values().stream().flatMap(Set::stream);
  }

  private static Set<String> keysOf(Subscriber subscriber) {
    return subscriber.viewer().keys(subscriber.connectionId());
  }
}

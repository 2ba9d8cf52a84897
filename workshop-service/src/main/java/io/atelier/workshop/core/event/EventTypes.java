package io.atelier.workshop.core.event;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.schema.WireNames;
import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every type of event, by its name. Two with one name keep the service from starting. */
@Startup
@Singleton
public final class EventTypes {
  private final Map<String, Class<?>> byName;

  EventTypes(@All List<EventGroup> groups) {
    byName =
        groups.stream()
            .flatMap(group -> Stream.of(group.getClass().getDeclaredClasses()))
            .filter(RoomEvent.class::isAssignableFrom)
            .collect(Collectors.toUnmodifiableMap(WireNames::of, type -> type));
  }

  public Collection<Class<?>> all() {
    return byName.values();
  }

  /** The group that declares this type of event. Empty as in {@link #of}. */
  public Optional<Class<?>> groupOf(String type) {
    return Optional.ofNullable(byName.get(type)).map(Class::getDeclaringClass);
  }

  /** Empty for an event of a later version, or of a handler that has since been removed. */
  Optional<Class<?>> of(ObjectNode frame) {
    return Optional.ofNullable(byName.get(frame.path("type").asText()));
  }
}

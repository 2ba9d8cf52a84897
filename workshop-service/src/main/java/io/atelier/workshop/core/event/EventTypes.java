package io.atelier.workshop.core.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.schema.WireNames;
import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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

  /**
   * Fails for an event that a later version has stored. Passing over it would leave a name or a
   * deleted text in the log, while a failed erasure is tried again, on any replica.
   */
  Class<?> of(ObjectNode frame) {
    String name = frame.path("type").asText();
    return requireNonNull(byName.get(name), () -> "This version knows no event " + name);
  }
}

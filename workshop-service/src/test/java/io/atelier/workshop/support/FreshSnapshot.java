package io.atelier.workshop.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.util.TypeLiteral;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A snapshot that is read straight from the sections, past all that the service has kept. */
public final class FreshSnapshot {
  private FreshSnapshot() {}

  /** Empty for someone without a seat. */
  public static Optional<JsonNode> of(Room room, Client person) {
    UUID id = UUID.fromString(room.id);
    CDI<Object> beans = CDI.current();
    return beans
        .select(Transactions.class)
        .get()
        .readAtOneMoment(
            () ->
                beans
                    .select(Participants.class)
                    .get()
                    .seated(id, UUID.fromString(person.id()))
                    .map(
                        seated ->
                            frame(
                                beans.select(Workshops.class).get().require(id), seated.viewer())));
  }

  private static JsonNode frame(Workshop workshop, Viewer viewer) {
    Map<String, Object> payload = new HashMap<>();
    for (SnapshotSection<?> section :
        CDI.current().select(new TypeLiteral<SnapshotSection<?>>() {})) {
      payload.put(section.name(), section.load(workshop, List.of(viewer)).apply(viewer));
    }
    return Json.read(
        Json.write(Map.of("type", "snapshot", "seq", workshop.headSeq, "payload", payload)),
        JsonNode.class);
  }
}

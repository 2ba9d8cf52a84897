package io.atelier.workshop.agenda;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.workshop.core.input.EditVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "agenda_items")
class AgendaItem {
  @Id UUID id;
  UUID workshopId;

  /** Only orders the items: a deletion leaves a gap. */
  int position;

  String title;
  @Nullable Integer minutes;

  /** The cue that is given when this item becomes the current one. */
  @Enumerated(EnumType.STRING)
  Cue.@Nullable Kind cue;

  record View(
      UUID id,
      String title,
      @Nullable Integer minutes,
      Cue.@Nullable Kind cue,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {}

  String editVersion() {
    return EditVersion.of(title, minutes, cue);
  }

  View view() {
    return new View(id, title, minutes, cue, editVersion());
  }
}

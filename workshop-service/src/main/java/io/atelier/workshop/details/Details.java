package io.atelier.workshop.details;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.FieldError;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.input.WebLinks;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.TimeZones;
import io.atelier.workshop.core.room.Workshop;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an instructor writes about a workshop. */
@Schema(name = "WorkshopDetails")
record Details(
    @NotNull @Text(max = 200) String title,
    @Text(max = 10_000, mayBeBlank = true) String description,
    @NotNull Instant startTime,
    @NotNull Instant endTime,
    @Schema(defaultValue = "UTC") String timeZone,
    @Schema(defaultValue = "100") @Min(1) @Max(100_000) Integer maxParticipants,
    @Schema(nullable = true) @Text(max = 2_000) @Nullable String streamUrl,
    @Schema(defaultValue = "open") Access access) {

  Details {
    description = requireNonNullElse(description, "");
    access = requireNonNullElse(access, Access.OPEN);
    timeZone = requireNonNullElse(timeZone, "UTC");
    maxParticipants = requireNonNullElse(maxParticipants, 100);
    streamUrl = streamUrl == null || streamUrl.isBlank() ? null : streamUrl.strip();
  }

  static Details of(Workshop workshop) {
    return new Details(
        workshop.title,
        workshop.description,
        workshop.startTime,
        workshop.endTime,
        workshop.timeZone,
        workshop.maxParticipants,
        workshop.streamUrl,
        workshop.access);
  }

  /** These details with a merge patch applied. */
  Details patched(Input input, ObjectNode patch) {
    ObjectNode merged = Json.MAPPER.valueToTree(this);
    return input.read(merged.setAll(patch), Details.class);
  }

  /** Checks what the annotations cannot, and only then changes the workshop. */
  void applyTo(Workshop workshop) {
    List<FieldError> errors = new ArrayList<>();
    if (!endTime.isAfter(startTime)) {
      errors.add(FieldError.of("end_time", new DetailsReasons.EndNotAfterStart()));
    }
    // A replica with a newer JDK may have stored a zone that this one does not know.
    if (!timeZone.equals(workshop.timeZone) && TimeZones.find(timeZone).isEmpty()) {
      errors.add(FieldError.of("time_zone", new DetailsReasons.UnknownTimeZone()));
    }
    if (streamUrl != null && !WebLinks.isValid(streamUrl)) {
      errors.add(FieldError.of("stream_url", new FieldReasons.NotAWebLink()));
    }
    if (maxParticipants < workshop.attendeeCount) {
      errors.add(
          FieldError.of(
              "max_participants",
              new DetailsReasons.FewerSeatsThanAttendees(workshop.attendeeCount)));
    }
    if (!errors.isEmpty()) {
      throw Refusal.invalid(errors);
    }
    workshop.title = title;
    workshop.description = description;
    workshop.startTime = startTime;
    workshop.endTime = endTime;
    workshop.timeZone = timeZone;
    workshop.maxParticipants = maxParticipants;
    workshop.streamUrl = streamUrl;
    workshop.access = access;
    workshop.revision++;
  }
}

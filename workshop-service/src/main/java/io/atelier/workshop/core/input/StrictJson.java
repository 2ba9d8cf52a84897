package io.atelier.workshop.core.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Json;
import io.atelier.workshop.core.Settings;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;

/**
 * Sets up the mapper that reads clients' JSON. Every string and time passes through here, so no
 * field can forget that PostgreSQL has limits.
 */
@Singleton
final class StrictJson implements ObjectMapperCustomizer {

  @Override
  public void customize(ObjectMapper mapper) {
    Json.configure(mapper)
        .registerModule(
            new SimpleModule("strict")
                .addDeserializer(String.class, new StorableText())
                .addDeserializer(Instant.class, new Rfc3339()));
  }

  /** The mapper is made before the settings are read. */
  void limitDepth(@Observes StartupEvent event, ObjectMapper mapper, Settings settings) {
    Json.limitDepth(mapper, settings.limits().jsonDepth());
    Json.limitDepth(Json.MAPPER, settings.limits().jsonDepth());
  }

  /** A value that cannot be read, and why. */
  static final class BadValue extends JsonMappingException {
    private static final long serialVersionUID = 1L;

    final transient FieldReason reason;

    BadValue(JsonParser parser, FieldReason reason) {
      super(parser, reason.toString());
      this.reason = reason;
    }
  }

  private static final class StorableText extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (!parser.hasToken(JsonToken.VALUE_STRING)) {
        throw new BadValue(parser, new InputReasons.NotText());
      }
      if (!Json.isStorable(parser.getText())) {
        throw new BadValue(parser, new InputReasons.UnstorableText());
      }
      return parser.getText();
    }
  }

  private static final class Rfc3339 extends JsonDeserializer<Instant> {
    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      Instant time;
      try {
        time = OffsetDateTime.parse(parser.getText().replace(' ', 'T')).toInstant();
      } catch (DateTimeException e) {
        throw new BadValue(parser, new InputReasons.NotATime());
      }
      if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
        throw new BadValue(parser, new InputReasons.YearOutOfRange());
      }
      return time.truncatedTo(ChronoUnit.MICROS);
    }
  }
}

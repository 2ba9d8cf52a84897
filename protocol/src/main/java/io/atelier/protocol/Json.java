package io.atelier.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Atelier's JSON: snake_case names, unknown fields ignored, and no guessing at wrong types. */
public final class Json {
  /** How deep a client's objects and arrays may nest, unless a service is set otherwise. */
  public static final int DEFAULT_MAX_DEPTH = 32;

  /** Thread-safe. */
  public static final ObjectMapper MAPPER = configure(new ObjectMapper());

  private Json() {}

  /** Applies the conventions to a framework's own mapper. */
  public static ObjectMapper configure(ObjectMapper mapper) {
    mapper
        .registerModule(new JavaTimeModule())
        .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    refuse(
        mapper,
        LogicalType.Textual,
        CoercionInputShape.Integer,
        CoercionInputShape.Float,
        CoercionInputShape.Boolean);
    refuse(mapper, LogicalType.Integer, CoercionInputShape.String, CoercionInputShape.EmptyString);
    refuse(
        mapper,
        LogicalType.Boolean,
        CoercionInputShape.String,
        CoercionInputShape.EmptyString,
        CoercionInputShape.Integer);
    limitDepth(mapper, DEFAULT_MAX_DEPTH);
    return mapper;
  }

  /** Sets how deep the mapper lets input nest. Call it before the service takes requests. */
  public static void limitDepth(ObjectMapper mapper, int maxDepth) {
    mapper
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(maxDepth).build());
  }

  private static void refuse(
      ObjectMapper mapper, LogicalType target, CoercionInputShape... shapes) {
    for (CoercionInputShape shape : shapes) {
      mapper.coercionConfigFor(target).setCoercion(shape, CoercionAction.Fail);
    }
  }

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON that one of our own services wrote: a failure is a fault, not bad input. */
  public static <T> T read(String json, Class<T> type) {
    return read(json.getBytes(UTF_8), type);
  }

  /** As {@link #read(String, Class)}, from UTF-8. */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Words a parser's failure for the client, without quoting its input back. */
  public static Refusal malformed(JsonProcessingException failure) {
    if (failure instanceof StreamConstraintsException) {
      return new Refusal(new Reasons.JsonTooDeepOrLong());
    }
    var at = failure.getLocation();
    return at == null
        ? new Refusal(new Reasons.InvalidJson())
        : new Refusal(new Reasons.InvalidJsonAt(at.getLineNr(), at.getColumnNr()));
  }

  /** JSON escapes can spell NUL and half a surrogate pair; PostgreSQL can store neither. */
  public static boolean isStorable(String text) {
    return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
  }
}

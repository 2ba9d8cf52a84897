package io.atelier.workshop.core.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.atelier.protocol.FieldError;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a client's JSON into a valid record, or into a {@link Refusal} that names the field. */
@Singleton
public final class Input {

  private final ObjectMapper mapper;
  private final Validator validator;

  Input(ObjectMapper mapper, Validator validator) {
    this.mapper = mapper;
    this.validator = validator;
  }

  public <T> T read(JsonNode json, Class<T> type, Class<?>... groups) {
    try {
      return valid(mapper.treeToValue(json, type), groups);
    } catch (JsonProcessingException e) {
      throw refusalOf(e);
    }
  }

  /** Checks a request's body, which is null where the client sent none. */
  public <T> T valid(@Nullable T body, Class<?>... groups) {
    if (body == null) {
      throw notAnObject();
    }
    List<FieldError> errors =
        validator.validate(body, groups).stream()
            .map(violation -> Violations.errorOf(fieldOf(violation), violation))
            .distinct()
            .sorted(Comparator.comparing(FieldError::field).thenComparing(FieldError::message))
            .toList();
    if (!errors.isEmpty()) {
      throw Refusal.invalid(errors);
    }
    return body;
  }

  /** Checks text that came outside JSON, such as in a query. */
  public static String storable(String field, String text) {
    if (!Json.isStorable(text)) {
      throw Refusal.invalid(field, new InputReasons.UnstorableText());
    }
    return text;
  }

  /** Reads a query parameter that is false unless it is given. */
  public static boolean flag(String field, @Nullable String text) {
    if (text != null && !text.matches("true|false")) {
      throw Refusal.invalid(field, new FieldReasons.NotTrueOrFalse());
    }
    return "true".equals(text);
  }

  public static Refusal refusalOf(JsonProcessingException failure) {
    if (!(failure instanceof JsonMappingException mapping)) {
      return Json.malformed(failure);
    }
    Throwable cause = mapping.getCause();
    if (cause instanceof StreamConstraintsException
        || (cause instanceof StreamReadException && !(cause instanceof InputCoercionException))) {
      return Json.malformed((JsonProcessingException) cause);
    }
    if (mapping.getPath().isEmpty()) {
      return notAnObject();
    }
    String field =
        mapping.getPath().stream()
            .map(
                step ->
                    step.getFieldName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + step.getFieldName())
            .collect(Collectors.joining());
    return Refusal.invalid(field.substring(1), faultOf(mapping));
  }

  private static FieldReason faultOf(JsonMappingException failure) {
    if (failure instanceof StrictJson.BadValue bad) {
      return bad.reason;
    }
    Class<?> wanted =
        failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
    if (wanted == null) {
      return new InputReasons.OutOfRangeOrWrongType();
    }
    if (wanted.isEnum()) {
      return new FieldReasons.NotOneOf(
          Stream.of(wanted.getEnumConstants())
              .map(constant -> Json.MAPPER.valueToTree(constant).asText())
              .toList());
    }
    if (Set.of(Integer.class, int.class, Long.class, long.class).contains(wanted)) {
      return new InputReasons.NotAWholeNumber();
    }
    if (Set.of(Boolean.class, boolean.class).contains(wanted)) {
      return new FieldReasons.NotTrueOrFalse();
    }
    return Collection.class.isAssignableFrom(wanted)
        ? new InputReasons.NotAList()
        : new InputReasons.WrongType();
  }

  private static String fieldOf(ConstraintViolation<?> violation) {
    return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(
        violation.getPropertyPath().toString().replaceAll("\\.<[a-z ]+>", ""));
  }

  private static Refusal notAnObject() {
    return new Refusal(new InputReasons.BodyNotAnObject());
  }
}

package io.atelier.workshop.core.event;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One member of the JSON object as which a record is written. */
public record Member(String name, Field field) {
  private static final Map<Class<?>, List<Member>> BY_TYPE = new ConcurrentHashMap<>();

  /** With the members of the records that it unwraps. Anything but a record has none. */
  public static List<Member> allOf(Class<?> type) {
    return BY_TYPE.computeIfAbsent(type, first -> read(first).toList());
  }

  /** The record itself, or the one that it only wraps. */
  public static Class<?> writtenAs(Class<?> type) {
    return fieldsOf(type)
        .filter(field -> field.isAnnotationPresent(JsonValue.class))
        .<Class<?>>map(Field::getType)
        .findFirst()
        .orElse(type);
  }

  public <A extends Annotation> Optional<A> mark(Class<A> annotation) {
    return Optional.ofNullable(field.getAnnotation(annotation));
  }

  /** Whether it holds any number of values: it is a list, a set or a map. */
  boolean isContainer() {
    return field.getGenericType() instanceof ParameterizedType;
  }

  /** Its type or, for a container, the type of the values in it. */
  Class<?> valueType() {
    Type type = field.getGenericType();
    while (type instanceof ParameterizedType container) {
      Type[] arguments = container.getActualTypeArguments();
      type = arguments[arguments.length - 1];
    }
    return (Class<?>) type;
  }

  private static Stream<Member> read(Class<?> type) {
    return fieldsOf(writtenAs(type))
        .flatMap(
            field ->
                field.isAnnotationPresent(JsonUnwrapped.class)
                    ? read(field.getType())
                    : Stream.of(
                        new Member(
                            PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(
                                field.getName()),
                            field)));
  }

  private static Stream<Field> fieldsOf(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> type.isRecord() && !Modifier.isStatic(field.getModifiers()));
  }
}

package io.atelier.workshop.reference;

import com.fasterxml.classmate.ResolvedType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jakarta.validation.JakartaValidationModule;
import io.atelier.protocol.Json;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.DeletedAs;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.protocol.schema.Replacement;
import io.atelier.workshop.core.event.Member;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.input.RequiredIn;
import io.atelier.workshop.core.input.Text;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.Default;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Makes JSON Schemas of our records. The records and enums within them become named components. */
final class Schemas {
  /** Who writes the JSON, which decides what a missing or null member means. */
  private enum Writer {
    /** A member may be left out unless it is {@code @NotNull}. */
    CLIENT,
    /** A {@code @Nullable} member is null, or left out if it has {@code @JsonInclude}. */
    SERVER
  }

  private final Map<String, JsonNode> components = new TreeMap<>();
  private final Map<String, Class<?>> componentTypes = new HashMap<>();

  Map<String, JsonNode> components() {
    return components;
  }

  /** A command's arguments, as they are checked against this group of constraints. */
  ObjectNode ofArguments(Class<?> type, Class<?> group) {
    return spelledOut(type, Writer.CLIENT, group);
  }

  /** An event's or a signal's payload. */
  ObjectNode ofPayload(Class<?> type) {
    Class<?> written = Member.writtenAs(type);
    DeletedAs remainder = written.getAnnotation(DeletedAs.class);
    if (remainder == null) {
      return written == type ? ofRecord(type) : ofValue(written);
    }
    ObjectNode either = object();
    either.putArray("anyOf").add(ofValue(written)).add(ofValue(remainder.value()));
    return either;
  }

  /** A record that the server writes, with its members in place. */
  ObjectNode ofRecord(Class<?> type) {
    return spelledOut(type, Writer.SERVER, Default.class);
  }

  /** Any value that the server writes. */
  ObjectNode ofValue(Type type) {
    return generate(type, Writer.SERVER, Default.class, false);
  }

  private ObjectNode spelledOut(Class<?> type, Writer writer, Class<?> group) {
    ObjectNode schema = object().put("type", "object");
    addMembers(schema, type, writer, group);
    schema.withObjectProperty("properties");
    return schema;
  }

  private void addMembers(ObjectNode schema, Class<?> type, Writer writer, Class<?> group) {
    for (Field field : type.getDeclaredFields()) {
      if (field.isAnnotationPresent(JsonUnwrapped.class)) {
        addMembers(schema, field.getType(), writer, group);
      }
    }
    ObjectNode own = generate(type, writer, group, true);
    own.path("required").forEach(name -> schema.withArrayProperty("required").add(name));
    own.path("properties").forEachEntry(schema.withObjectProperty("properties")::set);
  }

  private ObjectNode generate(Type type, Writer writer, Class<?> group, boolean inPlace) {
    var config =
        new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
            .with(Option.INLINE_ALL_SCHEMAS, Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES)
            .without(
                Option.SCHEMA_VERSION_INDICATOR,
                Option.NULLABLE_FIELDS_BY_DEFAULT,
                Option.VALUES_FROM_CONSTANT_FIELDS)
            .with(new JakartaValidationModule());
    config
        .forTypesInGeneral()
        .withPropertySorter(Comparator.comparing(member -> 0))
        .withCustomDefinitionProvider(
            (found, context) ->
                inPlace && found.getErasedType() == type ? null : custom(found, writer));
    config
        .forFields()
        .withIgnoreCheck(
            field -> field.isStatic() || field.getAnnotation(JsonUnwrapped.class) != null)
        .withPropertyNameOverrideResolver(
            field -> PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(field.getName()))
        .withRequiredCheck(
            field -> writer == Writer.CLIENT ? isDemanded(field, group) : !isOmittable(field))
        .withNullableCheck(
            field ->
                writer == Writer.SERVER
                    && !field.isFakeContainerItemScope()
                    && isNullable(field)
                    && !isOmittable(field))
        .withStringMaxLengthResolver(Schemas::maxLength)
        .withInstanceAttributeOverride((schema, field, context) -> addMarks(schema, field));
    ObjectNode schema = new SchemaGenerator(config.build()).generateSchema(type);
    putNullLast(schema);
    return schema;
  }

  private CustomDefinition custom(ResolvedType resolved, Writer writer) {
    Class<?> type = resolved.getErasedType();
    ObjectNode schema;
    if (type == UUID.class) {
      // Ids are opaque to clients, so no format is promised.
      schema = object().put("type", "string");
    } else if (type == ObjectNode.class) {
      schema = object().put("type", "object");
    } else if (type == JsonNode.class) {
      schema = object();
    } else if (type.isRecord() || type.isEnum()) {
      schema = object().put("$ref", "#/components/schemas/" + component(type, writer));
    } else {
      return null;
    }
    return new CustomDefinition(schema, true);
  }

  private String component(Class<?> type, Writer writer) {
    String name = nameOf(type);
    Class<?> earlier = componentTypes.putIfAbsent(name, type);
    if (earlier == null) {
      components.put(name, type.isEnum() ? ofEnum(type) : spelledOut(type, writer, Default.class));
    } else if (earlier != type) {
      throw new IllegalStateException(
          "Give " + type + " or " + earlier + " another name, with @Schema");
    }
    return name;
  }

  private static ObjectNode ofEnum(Class<?> type) {
    return object()
        .put("type", "string")
        .set("enum", Json.MAPPER.valueToTree(type.getEnumConstants()));
  }

  /**
   * As in OpenAPI. A nested type without a given name takes its outer class's as a prefix, unless
   * that would repeat it.
   */
  private static String nameOf(Class<?> type) {
    Schema given = type.getAnnotation(Schema.class);
    if (given != null && !given.name().isEmpty()) {
      return given.name();
    }
    Class<?> outer = type.getEnclosingClass();
    String prefix = outer == null ? "" : nameOf(outer).replaceFirst("(Sections?|Events)$", "");
    String own = type.getSimpleName().replaceFirst("View$", "");
    return own.contains(prefix) || (!own.isEmpty() && prefix.startsWith(own)) ? own : prefix + own;
  }

  private static boolean isDemanded(FieldScope field, Class<?> group) {
    RequiredIn rule = field.getAnnotation(RequiredIn.class);
    return field.getAnnotation(NotNull.class) != null
        || (rule != null && List.of(rule.groups()).contains(group));
  }

  private static boolean isNullable(FieldScope field) {
    return field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static boolean isOmittable(FieldScope field) {
    JsonInclude rule = field.getAnnotation(JsonInclude.class);
    if (rule == null) {
      rule = field.getRawMember().getDeclaringClass().getAnnotation(JsonInclude.class);
    }
    return rule != null
        && (isNullable(field)
            || (rule.value() == JsonInclude.Include.NON_EMPTY && field.isContainerType()));
  }

  private static Integer maxLength(FieldScope field) {
    Text text =
        field.isFakeContainerItemScope()
            ? field.getContainerItemAnnotation(Text.class)
            : field.getAnnotation(Text.class);
    return text == null ? null : text.max();
  }

  private static void addMarks(ObjectNode schema, FieldScope field) {
    if (field.isFakeContainerItemScope()) {
      return;
    }
    NamesPerson person = field.getAnnotation(NamesPerson.class);
    if (person != null) {
      schema
          .putObject("x-names-person")
          .put("by", person.by())
          .put("erased", person.becomes() == Replacement.ANONYMOUS ? User.ERASED_NAME : null);
    }
    if (field.getAnnotation(Deletable.class) != null) {
      schema.put("x-deletable", true);
    }
  }

  /** The generator puts it first, and tools that take the first alternative then show "null". */
  private static void putNullLast(JsonNode node) {
    node.forEach(Schemas::putNullLast);
    if (node.get("anyOf") instanceof ArrayNode alternatives
        && alternatives.path(0).path("type").asText().equals("null")) {
      alternatives.add(alternatives.remove(0));
    }
  }

  static ObjectNode object() {
    return Json.MAPPER.createObjectNode();
  }
}

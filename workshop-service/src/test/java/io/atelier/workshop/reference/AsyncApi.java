package io.atelier.workshop.reference;

import static io.atelier.workshop.reference.Schemas.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Json;
import io.atelier.protocol.NodeFrame;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;
import io.atelier.protocol.Reply;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.schema.Replaces;
import io.atelier.protocol.schema.WireNames;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import io.atelier.workshop.reference.ApiPages.Kind;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Fills the outline in asyncapi-outline.yaml with the commands and frames that the code declares.
 */
final class AsyncApi {
  private static final String SOCKET_PAGE = "socket.md";

  private final Schemas schemas = new Schemas();
  private final ApiPages pages;
  private final ObjectNode document;

  AsyncApi(List<CommandHandler<?>> handlers, List<SnapshotSection<?>> sections, ApiPages pages)
      throws IOException {
    this.pages = pages;
    document =
        (ObjectNode)
            new YAMLMapper().readTree(Path.of("src/test/resources/asyncapi-outline.yaml").toFile());
    handlers.stream().sorted(Comparator.comparing(CommandHandler::type)).forEach(this::addCommand);
    sections.stream()
        .sorted(Comparator.comparing(SnapshotSection::name))
        .forEach(this::addSnapshotMember);
    inOrder(Reply.class).forEach(this::addPlainFrame);
    inOrder(NodeFrame.class).forEach(this::addPlainFrame);
    inOrder(RoomEvent.class).forEach(type -> addPayloadFrame(type, Kind.EVENT, "Event"));
    inOrder(RoomSignal.class).forEach(type -> addPayloadFrame(type, Kind.SIGNAL, "Signal"));
    Stream.of(Reason.class, FieldReason.class)
        .flatMap(kind -> ProtocolTypes.recordsOf(kind).stream())
        .sorted(Comparator.comparing(type -> type.getAnnotation(Refuses.class).reason()))
        .forEach(this::addReason);
    schemas.components().forEach(document.withObject("/components/schemas")::set);
  }

  JsonNode document() {
    return document;
  }

  /** The return type of the handler's own handle method. */
  static Class<?> resultOf(CommandHandler<?> handler) {
    return Stream.<Class<?>>iterate(handler.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> method.getName().equals("handle") && !method.isBridge())
        .findFirst()
        .map(Method::getReturnType)
        .filter(Class::isRecord)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The handle method of "
                        + handler.type()
                        + " must name a record as its result"));
  }

  /** The type argument of its {@link SnapshotSection}. */
  static Type valueOf(SnapshotSection<?> section) {
    return Stream.<Class<?>>iterate(section.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getGenericInterfaces()))
        .filter(
            type ->
                type instanceof ParameterizedType it
                    && SnapshotSection.class.isAssignableFrom((Class<?>) it.getRawType()))
        .map(type -> ((ParameterizedType) type).getActualTypeArguments()[0])
        .filter(type -> type != Object.class)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The snapshot member " + section.name() + " must name its type"));
  }

  private void addCommand(CommandHandler<?> handler) {
    ObjectNode message =
        message("commands", handler.type(), pages.pageOf(Kind.COMMAND, handler.type()));
    message.set("x-roles", Json.MAPPER.valueToTree(new TreeSet<>(handler.roles())));
    message.set("x-result", schemas.ofRecord(resultOf(handler)));
    ObjectNode arguments = schemas.ofArguments(handler.arguments(), handler.constraintGroup());
    ObjectNode frame = extending("Command", handler.type());
    if (arguments.has("required")) {
      frame.set("required", arguments.get("required"));
    }
    arguments.path("properties").forEachEntry(frame.withObjectProperty("properties")::set);
    message.set("payload", frame);
  }

  private void addSnapshotMember(SnapshotSection<?> section) {
    ObjectNode payload =
        document.withObject("/channels/frames/messages/snapshot/payload/properties/payload");
    ObjectNode value = schemas.ofValue(valueOf(section));
    if (value.has("additionalProperties")) {
      // Release 0.1.0 describes a map as empty or filled, and its schemas keep their form.
      ObjectNode either = object();
      either.putArray("anyOf").add(schemas.ofRecord(CommandHandler.Done.class)).add(value);
      value = either;
    }
    payload.withArrayProperty("required").add(section.name());
    payload.withObjectProperty("properties").set(section.name(), value);
  }

  /** One whose members stand beside its {@code type}. The outline may say more about them. */
  private void addPlainFrame(Class<?> type) {
    String name = WireNames.of(type);
    ObjectNode own = schemas.ofRecord(type);
    ObjectNode frame =
        message("frames", name, Optional.of(SOCKET_PAGE)).withObjectProperty("payload");
    Set<String> required = new LinkedHashSet<>(List.of("type"));
    own.path("required").forEach(member -> required.add(member.asText()));
    frame.put("type", "object").set("required", Json.MAPPER.valueToTree(required));
    ObjectNode properties = frame.withObjectProperty("properties");
    properties.putObject("type").put("const", name);
    own.path("properties").forEachEntry(properties::putIfAbsent);
  }

  private void addPayloadFrame(Class<?> type, Kind kind, String base) {
    String name = WireNames.of(type);
    ObjectNode message = message("frames", name, pages.pageOf(kind, name));
    if (message.has("payload")) {
      throw new IllegalStateException("Two frames have the name " + name);
    }
    if (type.isAnnotationPresent(Replaces.class)) {
      message.put("x-replaces", type.getAnnotation(Replaces.class).value());
    }
    ObjectNode frame = extending(base, name);
    frame.withObjectProperty("properties").set("payload", schemas.ofPayload(type));
    message.set("payload", frame);
  }

  private void addReason(Class<?> type) {
    Refuses described = type.getAnnotation(Refuses.class);
    ObjectNode reason = document.withArray("/components/schemas/Reason/oneOf").addObject();
    reason.put("description", described.text());
    if (FieldReason.class.isAssignableFrom(type)) {
      reason.put("x-field", true);
    } else {
      reason.put("x-code", described.code().wireName());
    }
    reason.put("type", "object").putArray("required").add("reason").add("params");
    ObjectNode properties = reason.putObject("properties");
    properties.putObject("reason").put("const", described.reason());
    properties.set("params", schemas.ofRecord(type));
  }

  private ObjectNode message(String channel, String name, Optional<String> page) {
    ObjectNode message = document.withObject("/channels/" + channel + "/messages/" + name);
    page.ifPresent(url -> message.putIfAbsent("externalDocs", object().put("url", url)));
    return message;
  }

  private static ObjectNode extending(String base, String type) {
    ObjectNode frame = object();
    frame.putArray("allOf").addObject().put("$ref", "#/components/schemas/" + base);
    frame.putObject("properties").putObject("type").put("const", type);
    return frame;
  }

  private static Stream<Class<?>> inOrder(Class<?> kind) {
    return ProtocolTypes.recordsOf(kind).stream().sorted(Comparator.comparing(WireNames::of));
  }
}

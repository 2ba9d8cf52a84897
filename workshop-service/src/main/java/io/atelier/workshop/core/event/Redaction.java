package io.atelier.workshop.core.event;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.DeletedAs;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.protocol.schema.Replacement;
import io.atelier.workshop.core.identity.User;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Edits stored frames as the marks on their types say. */
@Singleton
public final class Redaction {
  /** Commits ask for each event that they emit, under the workshop's lock. */
  private static final Map<Class<?>, Boolean> DELETABLE = new ConcurrentHashMap<>();

  private final EventTypes types;
  private final List<Member> membersOfAllTypes;

  Redaction(EventTypes types) {
    this.types = types;
    membersOfAllTypes = types.all().stream().flatMap(type -> Member.allOf(type).stream()).toList();
  }

  /** Whether events of this type hold text that may have to be deleted. */
  public static boolean isDeletable(Class<?> type) {
    return DELETABLE.computeIfAbsent(type, Redaction::hasDeletionMark);
  }

  private static boolean hasDeletionMark(Class<?> type) {
    return Member.writtenAs(type).isAnnotationPresent(DeletedAs.class)
        || Member.allOf(type).stream()
            .anyMatch(
                member ->
                    member.mark(Deletable.class).isPresent()
                        || hasDeletionMark(member.valueType()));
  }

  /** Replaces each member that {@link NamesPerson names} this person. */
  public void erasePerson(ObjectNode frame, UUID userId) {
    eachObject(
        frame,
        (members, object) -> {
          // All are found before any is replaced, since the id may be among them.
          Map<String, Replacement> theirs = new HashMap<>();
          for (Member member : members) {
            member
                .mark(NamesPerson.class)
                .filter(mark -> userId.toString().equals(object.path(mark.by()).textValue()))
                .ifPresent(mark -> theirs.put(member.name(), mark.becomes()));
          }
          theirs.forEach((name, replacement) -> replace(object, name, replacement));
        });
  }

  /** Replaces each {@link Deletable} member, or the payload if it is {@link DeletedAs} another. */
  public void deleteText(ObjectNode frame) {
    DeletedAs remainder =
        types
            .of(frame)
            .map(type -> Member.writtenAs(type).getAnnotation(DeletedAs.class))
            .orElse(null);
    if (remainder != null) {
      frame.set(
          "payload",
          Json.MAPPER.valueToTree(
              Json.MAPPER.convertValue(frame.get("payload"), remainder.value())));
      return;
    }
    eachDeletable(
        frame,
        (member, object) ->
            replace(object, member.name(), member.mark(Deletable.class).orElseThrow().becomes()));
  }

  /** Takes the item with this {@code id} out of each {@link Deletable} list. */
  public void deleteItem(ObjectNode frame, UUID itemId) {
    eachDeletable(
        frame,
        (member, object) -> {
          if (object.get(member.name()) instanceof ArrayNode items) {
            items.removeIf(item -> itemId.toString().equals(item.path("id").textValue()));
          }
        });
  }

  private void eachDeletable(ObjectNode frame, BiConsumer<Member, ObjectNode> edit) {
    eachObject(
        frame,
        (members, object) ->
            members.stream()
                .filter(member -> member.mark(Deletable.class).isPresent())
                .forEach(member -> edit.accept(member, object)));
  }

  /** An event of an unknown type is held to the marks of every type, sooner than keep a name. */
  private void eachObject(ObjectNode frame, BiConsumer<List<Member>, ObjectNode> edit) {
    JsonNode payload = frame.path("payload");
    types
        .of(frame)
        .ifPresentOrElse(type -> walk(type, payload, edit), () -> walkAsAny(payload, edit));
  }

  private void walkAsAny(JsonNode value, BiConsumer<List<Member>, ObjectNode> edit) {
    value.forEach(child -> walkAsAny(child, edit));
    if (value instanceof ObjectNode object) {
      edit.accept(membersOfAllTypes, object);
    }
  }

  private static void walk(
      Class<?> type, JsonNode value, BiConsumer<List<Member>, ObjectNode> edit) {
    if (value.isArray()) {
      value.forEach(item -> walk(type, item, edit));
    } else if (value instanceof ObjectNode object) {
      List<Member> members = Member.allOf(type);
      for (Member member : members) {
        JsonNode held = object.path(member.name());
        if (member.isContainer()) {
          held.forEach(item -> walk(member.valueType(), item, edit));
        } else {
          walk(member.valueType(), held, edit);
        }
      }
      edit.accept(members, object);
    }
  }

  /** A member that is absent or null has nothing to hide, and stays so. */
  private static void replace(ObjectNode object, String name, Replacement replacement) {
    if (object.hasNonNull(name)) {
      object.set(
          name,
          switch (replacement) {
            case ANONYMOUS -> object.textNode(User.ERASED_NAME);
            case EMPTY -> object.get(name).isArray() ? object.arrayNode() : object.textNode("");
            case NULL -> object.nullNode();
            case TRUE -> object.booleanNode(true);
          });
    }
  }
}

package io.atelier.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A command as a client sent it, read only as far as every command is alike.
 *
 * @param id the sender's name for the command, under which it is done at most once
 * @param body the whole JSON object
 */
public record CommandEnvelope(@Nullable String id, JsonNode body) {
  public static final int MAX_ID_LENGTH = 128;

  /**
   * Reads the object and its id. The type is checked apart, by {@link #type}, so that a refusal of
   * the type can carry the id.
   *
   * @throws Refusal if the text is not one JSON object with a usable id
   */
  public static CommandEnvelope parse(String text) {
    try {
      return of(Json.MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      throw Json.malformed(e);
    }
  }

  /** As {@link #parse}, for JSON that is already read. */
  public static CommandEnvelope of(@Nullable JsonNode body) {
    if (body == null || !body.isObject()) {
      throw new Refusal(new Reasons.CommandNotAnObject());
    }
    if (!body.hasNonNull("id")) {
      return new CommandEnvelope(null, body);
    }
    String id = body.get("id").textValue();
    if (id == null || id.isEmpty() || id.length() > MAX_ID_LENGTH || !Json.isStorable(id)) {
      throw Refusal.invalid("id", new FieldReasons.BadCommandId(MAX_ID_LENGTH));
    }
    return new CommandEnvelope(id, body);
  }

  /** The command's name, such as {@code chat}. Throws a {@link Refusal} if it has none. */
  public String type() {
    String type = body.path("type").textValue();
    if (type == null) {
      throw Refusal.invalid("type", new FieldReasons.NotACommandName());
    }
    return type;
  }
}

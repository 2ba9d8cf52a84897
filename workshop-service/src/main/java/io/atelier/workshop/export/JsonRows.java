package io.atelier.workshop.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import java.io.IOException;
import java.util.Map;

/**
 * Writes the objects of one list in the JSON export. A row is a record, whose members keep their
 * order.
 */
public final class JsonRows {
  private final JsonGenerator json;

  JsonRows(JsonGenerator json) {
    this.json = json;
  }

  /** Writes what comes next. */
  @FunctionalInterface
  public interface Content {
    void write() throws IOException;
  }

  public void add(Record row) throws IOException {
    json.writeObject(row);
  }

  /** Adds a row that goes on with what {@code more} gives to {@link #list} and {@link #text}. */
  public void add(Record row, Content more) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, JsonNode> member : Json.MAPPER.valueToTree(row).properties()) {
      json.writeObjectField(member.getKey(), member.getValue());
    }
    more.write();
    json.writeEndObject();
  }

  /** A member of the current object, which holds the rows that are added meanwhile. */
  public void list(String name, Content rows) throws IOException {
    json.writeArrayFieldStart(name);
    rows.write();
    json.writeEndArray();
  }

  /** A member of the current object. */
  public void text(String name, String value) throws IOException {
    json.writeStringField(name, value);
  }
}

package io.atelier.workshop.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.atelier.protocol.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** One of the committed documents, read so strictly that a member which it omits is a fault. */
public final class ApiDocument {
  public static final Path FOLDER = Path.of("../docs/api");
  public static final ApiDocument OPEN_API = new ApiDocument("openapi.yaml");
  public static final ApiDocument ASYNC_API = new ApiDocument("asyncapi.yaml");

  private final JsonNode root;
  private final Map<JsonNode, JsonSchema> compiled =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private ApiDocument(String name) {
    root = read(name);
    forbidOtherMembers(root);
  }

  public static JsonNode read(String name) {
    try {
      return new YAMLMapper().readTree(FOLDER.resolve(name).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode at(String pointer) {
    return root.at(pointer);
  }

  /** Where the value departs from the schema, which is a node of this document. */
  public List<String> faults(JsonNode schema, JsonNode value) {
    if (schema.isMissingNode()) {
      return List.of("It is not documented");
    }
    return compiled.computeIfAbsent(schema, this::compile).validate(value).stream()
        .map(ValidationMessage::getMessage)
        .toList();
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode whole = Json.MAPPER.createObjectNode();
    whole.putArray("allOf").add(schema);
    whole.set("components", root.path("components"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(whole);
  }

  private static void forbidOtherMembers(JsonNode node) {
    node.forEach(ApiDocument::forbidOtherMembers);
    if (node instanceof ObjectNode schema && schema.has("type") && schema.has("properties")) {
      schema.putIfAbsent("additionalProperties", schema.booleanNode(false));
    }
  }
}

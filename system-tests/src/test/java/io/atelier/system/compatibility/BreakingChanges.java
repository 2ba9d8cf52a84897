package io.atelier.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds what a released OpenAPI or AsyncAPI document promised and a later one does not. It errs on
 * the side of alarm: whatever it has no rule for must stay as it was.
 */
final class BreakingChanges {
  private static final Set<String> PROSE =
      Set.of("components", "description", "examples", "externalDocs", "info", "summary", "tags");
  private static final Set<String> CEILINGS = Set.of("maximum", "maxItems", "maxLength");
  private static final Set<String> FLOORS = Set.of("minimum", "minItems", "minLength");
  private static final Set<String> INPUTS = Set.of("commands", "parameters", "requestBody");

  private final JsonNode released;
  private final JsonNode current;
  private final List<String> found = new ArrayList<>();

  private BreakingChanges(JsonNode released, JsonNode current) {
    this.released = released;
    this.current = current;
  }

  static List<String> between(JsonNode released, JsonNode current) {
    BreakingChanges breaks = new BreakingChanges(released, current);
    breaks.compare("", released, current, false);
    return breaks.found;
  }

  private void compare(
      String where, JsonNode thenOrReference, JsonNode nowOrReference, boolean input) {
    JsonNode then = resolve(released, thenOrReference);
    JsonNode now = resolve(current, nowOrReference);
    if (then.getNodeType() != now.getNodeType() || (then.isValueNode() && !then.equals(now))) {
      found.add(where + (now.isMissingNode() ? " is gone" : " has changed"));
    } else if (then.isArray()) {
      for (int i = 0; i < then.size(); i++) {
        compare(where + "/" + i, then.path(i), now.path(i), input);
      }
    } else if (where.endsWith("/properties")) {
      then.forEachEntry(
          (name, schema) -> compare(where + "/." + name, schema, now.path(name), input));
    } else {
      then.forEachEntry((key, value) -> keyword(where, key, value, now.path(key), input));
      if (input && !demands(then).containsAll(demands(now))) {
        found.add(where + " demands more");
      }
    }
  }

  private void keyword(String parent, String key, JsonNode then, JsonNode now, boolean input) {
    String where = parent + "/" + key;
    if (CEILINGS.contains(key) || FLOORS.contains(key)) {
      double tighter = (then.asDouble() - now.asDouble()) * (CEILINGS.contains(key) ? 1 : -1);
      require(!input || now.isMissingNode() || tighter <= 0, where + " is tighter");
    } else if (key.equals("enum") || key.equals("x-roles") || (key.equals("required") && !input)) {
      require(texts(now).containsAll(texts(then)), where + " has lost a value");
    } else if (key.equals("parameters") && then.isArray()) {
      for (JsonNode parameter : then) {
        compare(
            where + "/" + parameter.path("name").asText(), parameter, named(now, parameter), true);
      }
      now.forEach(
          parameter ->
              require(
                  !parameter.path("required").asBoolean() || named(then, parameter).isObject(),
                  where + " demands more"));
    } else if (!PROSE.contains(key) && !key.equals("required")) {
      compare(where, then, now, input || INPUTS.contains(key));
    }
  }

  /** The members that must be there, and which limits there are. */
  private static Set<String> demands(JsonNode schema) {
    Set<String> all = texts(schema.path("required"));
    if (schema.path("required").asBoolean()) {
      all.add("itself");
    }
    schema
        .propertyStream()
        .map(member -> member.getKey())
        .filter(key -> CEILINGS.contains(key) || FLOORS.contains(key) || key.equals("pattern"))
        .forEach(all::add);
    return all;
  }

  private void require(boolean kept, String otherwise) {
    if (!kept) {
      found.add(otherwise);
    }
  }

  private static JsonNode named(JsonNode parameters, JsonNode like) {
    return parameters
        .valueStream()
        .filter(parameter -> parameter.path("name").equals(like.path("name")))
        .findFirst()
        .orElse(parameters.path(-1));
  }

  private static Set<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).collect(Collectors.toCollection(HashSet::new));
  }

  /** Channels are compared where they stand, not also where an operation names them. */
  private static JsonNode resolve(JsonNode document, JsonNode node) {
    String reference = node.path("$ref").asText();
    return reference.startsWith("#/components/") ? document.at(reference.substring(1)) : node;
  }
}

package io.atelier.protocol;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A reason as it goes on the wire: its name, its parameters and its text. */
record Explanation(String reason, ErrorCode code, ObjectNode params, String text) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(, number)?}");

  static Explanation of(Object reason) {
    Refuses described =
        requireNonNull(
            reason.getClass().getAnnotation(Refuses.class),
            () -> reason.getClass() + " has no @Refuses");
    ObjectNode params = Json.MAPPER.valueToTree(reason);
    String text =
        PLACEHOLDER
            .matcher(described.text())
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        word(params.required(found.group(1)), found.group(2) != null)));
    return new Explanation(described.reason(), described.code(), params, text);
  }

  private static String word(JsonNode value, boolean grouped) {
    if (value.isArray()) {
      return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
    }
    return grouped ? String.format(Locale.ROOT, "%,d", value.asLong()) : value.asText();
  }
}

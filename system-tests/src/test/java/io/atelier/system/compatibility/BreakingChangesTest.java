package io.atelier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakingChangesTest {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final String DOCUMENT =
      """
      parameters: [{name: after, schema: {type: integer}}]
      requestBody: {required: [title], properties: {title: {maxLength: 9}, description: {}}}
      response: {$ref: "#/components/Poll"}
      components: {Poll: {required: [id], properties: {id: {type: string}, kind: {enum: [a, b]}}}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /requestBody                     | required   | [title, more]            | demands more
          /requestBody                     | required   | []                       |
          /requestBody                     | properties | {title: {}}              | is gone
          /requestBody/properties/title    | maxLength  | 8                        | is tighter
          /requestBody/properties/title    | maxLength  | 10                       |
          /requestBody/properties/title    | minLength  | 2                        | demands more
          /components/Poll                 | required   | []                       | has lost a value
          /components/Poll/properties      | more       | {type: string}           |
          /components/Poll/properties/id   | type       | integer                  | has changed
          /components/Poll/properties/kind | enum       | [a]                      | has lost a value
          /components/Poll/properties/kind | enum       | [c, b, a]                |
          /parameters/0                    | name       | since                    | is gone
          /parameters/0                    | required   | true                     | demands more
          """)
  void onlyWhatWouldHurtAClientIsABreak(String pointer, String key, String value, String verdict)
      throws IOException {
    JsonNode released = YAML.readTree(DOCUMENT);
    JsonNode changed = released.deepCopy();
    ((ObjectNode) changed.at(pointer)).set(key, YAML.readTree(value));

    assertThat(BreakingChanges.between(released, changed))
        .hasSize(verdict == null ? 0 : 1)
        .allMatch(found -> found.endsWith(verdict));
  }
}

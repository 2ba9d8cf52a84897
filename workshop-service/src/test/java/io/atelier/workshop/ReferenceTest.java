package io.atelier.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Dispatcher;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.ApiDocument;
import io.atelier.workshop.support.Room;
import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The API reference must not fall behind the code. */
@QuarkusTest
class ReferenceTest {
  @Inject Dispatcher dispatcher;
  @Inject @All List<SnapshotSection<?>> sections;

  @Test
  void everyCommandSnapshotMemberAndErrorCodeIsDocumented() throws IOException {
    StringBuilder reference = new StringBuilder();
    try (Stream<Path> pages = Files.list(ApiDocument.FOLDER)) {
      for (Path page : pages.filter(it -> it.toString().endsWith(".md")).toList()) {
        reference.append(Files.readString(page));
      }
    }

    assertThat(
            Stream.of(
                    dispatcher.handlers().stream().map(CommandHandler::type),
                    sections.stream().map(SnapshotSection::name),
                    Stream.of(ErrorCode.values()).map(ErrorCode::wireName))
                .flatMap(names -> names)
                .filter(name -> reference.indexOf("`" + name + "`") < 0))
        .isEmpty();
  }

  @Test
  void theCommittedOpenApiDocumentIsTheOneThatIsServed() throws IOException {
    JsonNode served = new Answer(RestAssured.get("/api/v1/openapi.json")).ok();
    Path fresh = Path.of("target/openapi.yaml");
    YAMLMapper.builder()
        .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
        .enable(YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
        .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
        .build()
        .writeValue(fresh.toFile(), served);

    assertThat(served.equals(ApiDocument.read("openapi.yaml")))
        .as("If the change is meant, copy workshop-service/%s to docs/api", fresh)
        .isTrue();
  }

  @Test
  void theAsyncApiDocumentHasEachCommandWithItsArgumentsAndRoles() {
    JsonNode commands = ApiDocument.ASYNC_API.at("/channels/commands/messages");
    List<String> types = new ArrayList<>(List.of("ping", "whoami"));
    for (CommandHandler<?> handler : dispatcher.handlers()) {
      types.add(handler.type());
      JsonNode command = commands.path(handler.type());
      assertThat(command.at("/payload/properties").fieldNames())
          .toIterable()
          .as(handler.type())
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(Stream.of("type"), argumentsOf(handler)).toList());
      assertThat(command.path("x-roles"))
          .as(handler.type())
          .map(role -> Json.MAPPER.convertValue(role, Role.class))
          .containsExactlyInAnyOrderElementsOf(handler.roles());
    }
    assertThat(commands.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(types);
  }

  @Test
  void aFrameThatDepartsFromTheDocumentIsFound() {
    JsonNode schema = ApiDocument.ASYNC_API.at("/channels/frames/messages/resumed/payload");
    Function<ObjectNode, List<String>> faults =
        frame -> ApiDocument.ASYNC_API.faults(schema, frame.put("type", "resumed"));

    assertThat(faults.apply(Room.object("seq", 1))).isEmpty();
    assertThat(List.of(Room.object(), Room.object("seq", "1"), Room.object("seq", 1, "more", 2)))
        .allSatisfy(frame -> assertThat(faults.apply(frame)).hasSize(1));
  }

  private static Stream<String> argumentsOf(CommandHandler<?> handler) {
    return Json.MAPPER
        .getDeserializationConfig()
        .introspect(Json.MAPPER.constructType(handler.arguments()))
        .findProperties()
        .stream()
        .filter(BeanPropertyDefinition::hasConstructorParameter)
        .map(BeanPropertyDefinition::getName);
  }
}

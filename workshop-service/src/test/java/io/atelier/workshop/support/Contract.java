package io.atelier.workshop.support;

import static io.atelier.workshop.support.ApiDocument.ASYNC_API;
import static io.atelier.workshop.support.ApiDocument.OPEN_API;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Holds every call that a test makes, and every frame in its answer, against the documents. */
final class Contract {
  private record Route(String template, Pattern pattern) {}

  /** Those with fewer parameters first, so that /polls/mine is not taken for a poll's id. */
  private static final List<Route> ROUTES =
      OPEN_API
          .at("/paths")
          .propertyStream()
          .map(path -> path.getKey())
          .sorted(Comparator.comparing(path -> path.chars().filter(c -> c == '{').count()))
          .map(path -> new Route(path, Pattern.compile(path.replaceAll("\\{\\w+}", "[^/]+"))))
          .toList();

  /** Events that only the tests of the core emit. */
  private static final List<String> OF_TESTS = List.of("rang", "test");

  private Contract() {}

  static void check(String method, String uri, byte[] sent, Answer answer) {
    String path = uri.split("\\?", 2)[0];
    if (!path.startsWith("/api/v1/")) {
      return;
    }
    if (answer.status() >= 400) {
      require(
          method + " " + path,
          OPEN_API.faults(OPEN_API.at("/components/schemas/Problem"), answer.json()));
      checkReason(answer.json());
      answer.json().path("errors").forEach(Contract::checkReason);
      return;
    }
    String route =
        ROUTES.stream()
            .filter(each -> each.pattern().matcher(path).matches())
            .map(Route::template)
            .findFirst()
            .orElse(path);
    checkAnswer(method, route, answer);
    if (route.endsWith("/commands")) {
      ObjectNode command = Json.read(sent, ObjectNode.class);
      command.removeNulls();
      // One that is sent again under its id is acknowledged whatever else it says.
      if (!command.has("id")) {
        checkMessage("commands", command);
      }
    } else if (route.endsWith("/snapshot")) {
      checkMessage("frames", answer.json());
    } else if (route.endsWith("/events")) {
      answer.json().path("items").forEach(frame -> checkMessage("frames", frame));
    }
  }

  private static void checkReason(JsonNode refusal) {
    String name = refusal.path("reason").asText();
    JsonNode reason =
        ASYNC_API
            .at("/components/schemas/Reason/oneOf")
            .valueStream()
            .filter(it -> it.at("/properties/reason/const").asText().equals(name))
            .filter(it -> it.path("x-code").equals(refusal.path("code")))
            .findFirst()
            .orElse(MissingNode.getInstance());
    require(
        "The reason of " + refusal,
        ASYNC_API.faults(reason.at("/properties/params"), refusal.path("params")));
  }

  private static void checkAnswer(String method, String route, Answer answer) {
    String what = method + " " + route + " " + answer.status();
    JsonNode documented =
        OPEN_API
            .at("/paths")
            .path(route)
            .path(method.equals("HEAD") ? "get" : method.toLowerCase(Locale.ROOT))
            .at("/responses/" + answer.status());
    require(what, documented.isObject() ? List.of() : List.of("It is not documented"));
    if (answer.contentType().startsWith("application/json")) {
      require(
          what, OPEN_API.faults(documented.at("/content/application~1json/schema"), answer.json()));
    }
  }

  private static void checkMessage(String channel, JsonNode message) {
    String type = message.path("type").asText();
    JsonNode schema = ASYNC_API.at("/channels/" + channel + "/messages").path(type).path("payload");
    if (!OF_TESTS.contains(type)) {
      require(type, ASYNC_API.faults(schema, message));
    }
  }

  private static void require(String what, List<String> faults) {
    assertThat(faults).as("%s, against docs/api", what).isEmpty();
  }
}

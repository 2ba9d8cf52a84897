package io.atelier.bench.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Target;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.SignIns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/** A live workshop, and guests who have joined it. */
public final class Workshop {
  private static final int AT_ONCE = 100;

  public record Person(String id, String token) {}

  public final String id;
  public final Person instructor;
  private final Stack stack;
  private final String joinCode;

  public Workshop(Stack stack, Person instructor) {
    this.stack = stack;
    this.instructor = instructor;
    JsonNode made =
        stack
            .post(
                "workshops",
                instructor.token(),
                Map.of(
                    "title",
                    "Benchmark",
                    "max_participants",
                    100_000,
                    "start_time",
                    "2040-01-01T09:00:00Z",
                    "end_time",
                    "2040-01-01T17:00:00Z"))
            .join();
    id = made.path("id").asText();
    joinCode = made.path("join_code").asText();
    command(Map.of("type", "start"));
  }

  public static Person newInstructor(Stack stack) {
    return person(
        stack
            .post(
                "auth/register",
                "",
                Map.of(
                    "name",
                    "Instructor",
                    "email",
                    UUID.randomUUID() + "@example.test",
                    "password",
                    UUID.randomUUID()))
            .join());
  }

  public String path(String rest) {
    return "workshops/" + id + "/" + rest;
  }

  /** The instructor's. Gives the id of what it made. */
  public String command(Map<String, Object> command) {
    return stack
        .post(path("commands"), instructor.token(), command)
        .join()
        .at("/result/id")
        .asText();
  }

  public Map<String, String> guestForm() {
    return Map.of("join_code", joinCode, "name", "Ada");
  }

  public CompletableFuture<Person> guest() {
    return stack.post("auth/guest", "", guestForm()).thenApply(Workshop::person);
  }

  public List<Person> guests(int count) {
    return inBatches(count, index -> guest());
  }

  public Target socket(int client, Person person) {
    return stack.throughGateway(client, path("ws"), person.token());
  }

  /**
   * As a room with these people. When bypassing the gateway, the clients connect to
   * realtime-service itself.
   */
  public Room room(List<Person> people, boolean bypassingGateway) {
    int node = stack.ports("realtime").get(0);
    List<Identity> identities =
        inBatches(
            bypassingGateway ? people.size() : 0,
            index ->
                stack
                    .internal(Routes.RESOLVE_SIGN_IN, new SignIns.Lookup(people.get(index).token()))
                    .thenApply(json -> Json.MAPPER.convertValue(json, Identity.class)));
    return new Room() {
      @Override
      public String name() {
        return bypassingGateway ? "Atelier" : "Atelier through its gateway";
      }

      @Override
      public Target target(int client) {
        return bypassingGateway
            ? stack.bypassingGateway(node, path("ws"), identities.get(client))
            : socket(client, people.get(client));
      }

      /**
       * The event around it has most of the 400 bytes. The id makes the server keep its ack too.
       */
      @Override
      public String message(String stamp) {
        return chat(stamp, "x".repeat(18));
      }

      @Override
      public List<ProcessHandle> processes() {
        return stack.processes();
      }

      @Override
      public void close() {}
    };
  }

  public static String chat(String stamp, String rest) {
    return Json.write(Map.of("type", "chat", "id", stamp.substring(1), "content", stamp + rest));
  }

  public static Person person(JsonNode signIn) {
    return new Person(signIn.at("/user/id").asText(), signIn.path("token").asText());
  }

  private static <T> List<T> inBatches(int count, IntFunction<CompletableFuture<T>> request) {
    List<CompletableFuture<T>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (i >= AT_ONCE) {
        all.get(i - AT_ONCE).join();
      }
      all.add(request.apply(i));
    }
    return all.stream().map(CompletableFuture::join).toList();
  }
}

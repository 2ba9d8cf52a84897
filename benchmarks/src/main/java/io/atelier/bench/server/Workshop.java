package io.atelier.bench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Target;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.SignIns;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A live workshop, and guests who have joined it. */
public final class Workshop {
  private static final int AT_ONCE = 100;

  public record Person(String id, String token) {}

  public final String id;
  public final Person instructor;
  public final String joinCode;
  private final Stack stack;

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

  /**
   * Sends one person's commands in one batch, as a realtime node forwards them. It gives the id of
   * what each made, and fails if one stays refused.
   */
  public CompletableFuture<List<String>> commands(
      Person sender, List<? extends Map<String, ?>> commands) {
    String connection = UUID.randomUUID().toString();
    List<CommandBatch.Forwarded> batch =
        IntStream.range(0, commands.size())
            .mapToObj(
                number ->
                    new CommandBatch.Forwarded(
                        sender.id(), connection, number, Json.write(commands.get(number))))
            .toList();
    return forward(new CommandBatch(batch), Stack.TRIES);
  }

  /** All the items of a paged list, as the instructor sees it. */
  public List<JsonNode> list(String route) {
    List<JsonNode> items = new ArrayList<>();
    String first = path(route) + (route.contains("?") ? "&" : "?") + "limit=1000";
    String next = first;
    while (true) {
      JsonNode page = stack.get(next, instructor.token()).join();
      page.path("items").forEach(items::add);
      if (!page.hasNonNull("next_cursor")) {
        return items;
      }
      next = first + "&cursor=" + URLEncoder.encode(page.path("next_cursor").asText(), UTF_8);
    }
  }

  public Map<String, String> guestForm() {
    return Map.of("join_code", joinCode, "name", "Ada");
  }

  public CompletableFuture<Person> guest() {
    return stack.post("auth/guest", "", guestForm()).thenApply(Workshop::person);
  }

  public List<Person> guests(int count) {
    return inBatches(count, AT_ONCE, index -> guest());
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
            AT_ONCE,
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

  /** What was done is not done again when the same batch comes twice. */
  private CompletableFuture<List<String>> forward(CommandBatch batch, int tries) {
    return stack
        .internal(Routes.of(Routes.COMMANDS, id), batch)
        .thenCompose(
            answer -> {
              List<JsonNode> replies =
                  answer
                      .path("frames")
                      .valueStream()
                      .map(frame -> Json.read(frame.asText(), JsonNode.class))
                      .toList();
              return tries > 1
                      && replies.stream().anyMatch(reply -> reply.path("retryable").asBoolean())
                  ? Stack.pause().thenCompose(paused -> forward(batch, tries - 1))
                  : CompletableFuture.completedFuture(
                      replies.stream().map(Workshop::resultId).toList());
            });
  }

  private static String resultId(JsonNode reply) {
    if (!reply.path("type").asText().equals("ack")) {
      throw new IllegalStateException("A command was refused: " + reply);
    }
    return reply.at("/result/id").asText();
  }

  /** Makes so many requests, with some under way at once, and waits for them all. */
  public static <T> List<T> inBatches(
      int count, int atOnce, IntFunction<CompletableFuture<T>> request) {
    List<CompletableFuture<T>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (i >= atOnce) {
        all.get(i - atOnce).join();
      }
      all.add(request.apply(i));
    }
    return all.stream().map(CompletableFuture::join).toList();
  }
}

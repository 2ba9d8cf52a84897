package io.atelier.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.DeliveryChecker;
import io.atelier.bench.generator.Histogram;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.StampReader;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import io.atelier.protocol.Json;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A talk for 5,000, through the gateway, with two realtime nodes of which one is killed. */
public final class Keynote implements Client.Listener {
  private static final int PEOPLE = 5_000;
  private static final int ARRIVALS_PER_SECOND = 300;
  private static final int SLIDES_PER_SECOND = 1;
  private static final int SLIDES = 20;
  private static final int QUESTIONS_PER_SECOND = 5;
  private static final int QUESTIONS = 100;
  private static final int REACTIONS_PER_SECOND = 200;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private static final byte[] SEQ = bytes("\"seq\":");
  private static final byte[] PAGE = bytes("\"page\":");
  private static final byte[] VOTE_ACK = bytes("{\"type\":\"ack\",\"id\":\"vote\"");

  private static final byte[] VOTE_ERROR = bytes("{\"type\":\"error\",\"id\":\"vote\"");
  private static final byte[] RETRY_AFTER = bytes("\"retry_after_ms\":");
  private static final byte[] SNAPSHOT = typed("snapshot");
  private static final byte[] RESUMED = typed("resumed");
  private static final byte[] SLIDE = typed("slide_changed");
  private static final byte[] MESSAGE = typed("message");
  private static final byte[] ERROR = typed("error");

  private final Stack stack;
  private final Workshop workshop;
  private final ClientLoop loop;
  private final Client[] clients = new Client[PEOPLE];
  private final Workshop.Person[] people = new Workshop.Person[PEOPLE];
  private final long[] lastSeq = new long[PEOPLE];
  private final int[] tries = new int[PEOPLE];
  private final BitSet inRoom = new BitSet();
  private final Histogram slideTimes = new Histogram();
  private final Histogram ackTimes = new Histogram();
  private final Histogram questionTimes = new Histogram();
  private final DeliveryChecker questions = new DeliveryChecker(PEOPLE, QUESTIONS);
  private final StampReader stamps = new StampReader();
  private final Random random = new Random(1);
  private String poll = "";
  private long phaseNs;
  private long lastEntryNs;
  private int errors;
  private int resumed;

  private Keynote(Stack stack, ClientLoop loop) {
    this.stack = stack;
    this.loop = loop;
    workshop = new Workshop(stack, Workshop.newInstructor(stack));
  }

  /** The first meets a stack that has just started. The killed node is new in each. */
  public static void run(Results results) {
    try (Stack stack = Stack.onBothCores(Map.of(), "--realtimes", "2")) {
      for (int i = 0; i <= results.repeats(); i++) {
        try (ClientLoop loop = new ClientLoop()) {
          String subject = i == 0 ? "just started" : "warm";
          BiConsumer<String, Double> figures =
              (measure, value) -> {
                System.out.printf(Locale.ROOT, "%s, %s: %.1f%n", subject, measure, value);
                results.add(measure, subject, value);
              };
          Keynote keynote = new Keynote(stack, loop);
          keynote.arrive(figures);
          keynote.vote(figures);
          keynote.discuss(figures);
          figures.accept("errors on sockets", (double) keynote.errors);
          figures.accept(
              "the load generator's own lateness at p99, ms", loop.takeLateness().percentileMs(99));
        }
        LockSupport.parkNanos(Duration.ofSeconds(8).toNanos());
      }
    }
  }

  @Override
  public void received(Client client, MessageView text, long nowNs) {
    if (text.startsWith(MESSAGE)) {
      int number = (int) stamps.in(text);
      questions.record(client.index, number);
      questionTimes.record(nowNs - ClientLoop.dueNs(phaseNs, QUESTIONS_PER_SECOND, number));
    } else if (text.startsWith(SLIDE)) {
      slideTimes.record(
          nowNs - ClientLoop.dueNs(phaseNs, SLIDES_PER_SECOND, text.numberAfter(PAGE) - 1));
    } else if (text.startsWith(SNAPSHOT) || text.startsWith(RESUMED)) {
      resumed += text.startsWith(RESUMED) ? 1 : 0;
      lastEntryNs = nowNs;
      tries[client.index] = 0;
      inRoom.set(client.index);
    } else {
      if (text.startsWith(VOTE_ACK)) {
        ackTimes.record(nowNs - ClientLoop.dueNs(phaseNs, PEOPLE / 5.0, client.index));
      }
      long retryAfterMs = text.startsWith(VOTE_ERROR) ? text.numberAfter(RETRY_AFTER) : -1;
      if (retryAfterMs >= 0) {
        loop.at(nowNs + retryAfterMs * 1_000_000, () -> sendVote(client.index));
      }
      errors += text.startsWith(ERROR) ? 1 : 0;
      // Resuming from before other events only brings those again.
      return;
    }
    lastSeq[client.index] = text.numberAfter(SEQ);
  }

  /** Comes back after a random wait that doubles, as the web client does. */
  @Override
  public void lost(Client client) {
    int index = client.index;
    inRoom.clear(index);
    long ceilingMs = Math.min(15_000, 1_000L << Math.min(4, tries[index]++));
    long waitMs = random.nextLong(ceilingMs / 5, ceilingMs);
    loop.at(System.nanoTime() + waitMs * 1_000_000, () -> connect(index));
  }

  private void arrive(BiConsumer<String, Double> figures) {
    String deck =
        workshop.command(
            Map.of(
                "type",
                "resource_create",
                "kind",
                "markdown",
                "title",
                "Talk",
                "content",
                "A slide\n\n---\n".repeat(SLIDES)));
    Client speaker = speaker();
    phaseNs = System.nanoTime();
    loop.schedule(
        phaseNs,
        SLIDES_PER_SECOND,
        SLIDES,
        number ->
            speaker.send(
                Json.write(
                    Map.of("type", "slide_change", "resource_id", deck, "page", number + 1))));
    loop.schedule(phaseNs, ARRIVALS_PER_SECOND, PEOPLE, this::join);
    boolean all = loop.runUntil(() -> inRoom.cardinality() == PEOPLE, TIMEOUT);
    figures.accept(
        "all have joined after, s", all ? secondsSince(phaseNs) : Double.POSITIVE_INFINITY);
    loop.runUntil(() -> secondsSince(phaseNs) > SLIDES + 1, TIMEOUT);
    figures.accept("slide p99, ms", slideTimes.percentileMs(99));
    speaker.close();
  }

  private void vote(BiConsumer<String, Double> figures) {
    poll =
        workshop.command(
            Map.of(
                "type",
                "poll_create",
                "question",
                "Which?",
                "options",
                List.of("a", "b", "c", "d"),
                "open",
                true));
    loop.runFor(Duration.ofSeconds(1));
    phaseNs = System.nanoTime();
    loop.schedule(phaseNs, PEOPLE / 5.0, PEOPLE, this::sendVote);
    boolean all = loop.runUntil(() -> ackTimes.count() == PEOPLE, Duration.ofSeconds(20));
    figures.accept("vote ack p99, ms", all ? ackTimes.percentileMs(99) : Double.POSITIVE_INFINITY);
    JsonNode tally =
        stack.get(workshop.path("polls/" + poll), workshop.instructor.token()).join().path("tally");
    figures.accept(
        "votes miscounted",
        (double)
            IntStream.range(0, 4)
                .map(option -> Math.abs(tally.path(option).asInt() - PEOPLE / 4))
                .sum());
    loop.runFor(Duration.ofSeconds(1));
  }

  private void sendVote(int index) {
    clients[index].send(
        "{\"type\":\"vote\",\"id\":\"vote\",\"poll_id\":\"%s\",\"options\":[%d]}"
            .formatted(poll, index % 4));
  }

  /** Questions go by HTTP, so that none is unsent because its asker's node has died. */
  private void discuss(BiConsumer<String, Double> figures) {
    phaseNs = System.nanoTime();
    loop.schedule(
        phaseNs,
        QUESTIONS_PER_SECOND,
        QUESTIONS,
        number ->
            post(
                workshop.path("commands"),
                people[number].token(),
                Map.of("type", "question", "id", "q", "content", "~" + number + " Why?"),
                ack -> {}));
    loop.schedule(
        phaseNs,
        REACTIONS_PER_SECOND,
        REACTIONS_PER_SECOND * QUESTIONS / QUESTIONS_PER_SECOND,
        number -> {
          if (inRoom.get(number % PEOPLE)) {
            clients[number % PEOPLE].send("{\"type\":\"react\",\"reaction\":\"heart\"}");
          }
        });
    loop.runFor(Duration.ofSeconds(8));
    figures.accept("question p99 among reactions, ms", questionTimes.percentileMs(99));
    long killedNs = System.nanoTime();
    stack.processes("realtime").get(0).destroyForcibly();
    loop.runUntil(() -> questionTimes.count() >= (long) QUESTIONS * PEOPLE, TIMEOUT);
    figures.accept(
        "all are back after the kill, s",
        resumed > 0 && inRoom.cardinality() == PEOPLE
            ? (lastEntryNs - killedNs) / 1e9
            : Double.POSITIVE_INFINITY);
    figures.accept("people who resumed", (double) resumed);
    figures.accept(
        "runs with a question lost, repeated or reordered",
        questions.fault(QUESTIONS).isPresent() ? 1.0 : 0.0);
  }

  private Client speaker() {
    return loop.connectAll(
            1, index -> workshop.socket(0, workshop.instructor), (client, text, nowNs) -> {})
        .get(0);
  }

  private void join(int index) {
    post(
        "auth/guest",
        "",
        workshop.guestForm(),
        answer -> {
          people[index] = Workshop.person(Json.read(answer, JsonNode.class));
          connect(index);
        });
  }

  /** After a refusal it tries again in a second. */
  private void post(String path, String token, Object body, Consumer<String> then) {
    loop.post(
        stack.throughGateway(0, path, token),
        Json.write(body),
        answer ->
            answer.ifPresentOrElse(
                then,
                () ->
                    loop.at(
                        System.nanoTime() + 1_000_000_000, () -> post(path, token, body, then))));
  }

  private void connect(int index) {
    String after = lastSeq[index] == 0 ? "" : "?after=" + lastSeq[index];
    clients[index] =
        loop.connect(
            index,
            stack.throughGateway(index, workshop.path("ws" + after), people[index].token()),
            this);
  }

  private static double secondsSince(long startNs) {
    return (System.nanoTime() - startNs) / 1e9;
  }

  private static byte[] typed(String type) {
    return bytes("{\"type\":\"" + type + "\"");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}

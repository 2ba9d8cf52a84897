package io.atelier.realtime.hub;

import com.fasterxml.jackson.databind.node.TextNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Reply;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.Heads.Head;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.JointBatch;
import io.atelier.protocol.internal.Presence;
import io.atelier.realtime.fixture.FakeRoom;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A hub with its loops, its clock and its calls to workshop-service, all on the test's thread. The
 * seed decides which loop runs next and how long each call takes.
 */
final class Simulation implements WorkshopApi {
  static final int SNAPSHOT_MEMORY = 8 << 20;

  private record Timed(long dueMs, long number, Runnable task) {}

  final FakeRoom room = new FakeRoom();
  final Hub hub;
  final JointCommitQueue commands;

  /** The routes that were called, in order. */
  final List<String> calls = new ArrayList<>();

  final List<Admissions.Request> admissionRequests = new ArrayList<>();
  final List<CommandBatch> batches = new ArrayList<>();
  final List<JointBatch> jointBatches = new ArrayList<>();

  /** The workshops that a joint commit leaves out. */
  final Set<String> locked = new HashSet<>();

  /** How every joint call ends, if not with an answer. */
  @Nullable ErrorCode jointRefusal;

  double failureRate;
  int callMs = 20;

  private final Random random;
  private final List<FakeLoop> loops = List.of(new FakeLoop(), new FakeLoop(), new FakeLoop());
  private final LoopExecutor control = loops.get(0);
  final SnapshotBudget snapshots = new SnapshotBudget(control, SNAPSHOT_MEMORY);
  private final Queue<Timed> timers =
      new PriorityQueue<>(Comparator.comparingLong(Timed::dueMs).thenComparingLong(Timed::number));
  private long timersSet;
  private long nowMs;

  Simulation(Random random, long bufferBytes, int writeBytes) {
    this(random, bufferBytes, writeBytes, 1 + random.nextInt(4));
  }

  Simulation(Random random, long bufferBytes, int writeBytes, int shardSize) {
    this.random = random;
    HubMeters meters = new HubMeters(new SimpleMeterRegistry());
    commands = new JointCommitQueue(control, this);
    hub =
        new Hub(
            room.id(),
            new HubContext(
                control,
                this,
                commands,
                meters,
                new Background(loops.get(1), control),
                snapshots,
                () -> bufferBytes,
                writeBytes,
                shardSize));
  }

  Simulation() {
    this(new Random(1), 1 << 20, 256 << 10, 128);
  }

  /** Starts a handshake. The client has no frames until it is admitted, if it is. */
  FakeSocket connect(String userId, @Nullable Long after) {
    return connect(userId, after, false);
  }

  FakeSocket connect(String userId, @Nullable Long after, boolean lean) {
    LoopExecutor loop = loops.get(random.nextInt(loops.size()));
    FakeSocket client = new FakeSocket(userId, loop);
    Identity identity = new Identity(userId, "sign-in");
    hub.admit(new Applicant(identity, after, true, lean, null), null)
        .onFailure(cause -> client.refusal = (Refusal) cause)
        .onSuccess(
            ticket ->
                loop.after(
                    Duration.ofMillis(random.nextInt(callMs)),
                    () -> {
                      Subscriber subscriber = client.open(identity, ticket);
                      control.execute(() -> hub.join(subscriber, ticket.head()));
                    }));
    return client;
  }

  /** A client that is in the room, with nothing left to read. */
  FakeSocket join(String userId) {
    FakeSocket client = connect(userId, null);
    run(200);
    client.forget();
    return client;
  }

  /** Has the page reach the hub, as the stream would, after the delay. */
  void publish(EventPage page, int delayMs) {
    control.after(Duration.ofMillis(delayMs), () -> hub.offer(page));
  }

  void pollHead() {
    if (hub.hasSubscribers()) {
      Consumer<Head> expecting = hub.expectHead();
      call("heads", room::head).onSuccess(expecting::accept);
    }
  }

  /** Lets the time pass, with all that comes of it. */
  void run(long durationMs) {
    long untilMs = nowMs + durationMs;
    while (step(untilMs)) {}
    nowMs = untilMs;
  }

  /** Runs one task or moves the clock to one timer; false if there is neither until then. */
  boolean step(long untilMs) {
    List<FakeLoop> busy = loops.stream().filter(loop -> !loop.tasks.isEmpty()).toList();
    boolean timerDue = !timers.isEmpty() && timers.element().dueMs() <= untilMs;
    // Timers do not wait for loops to be empty, so a loop can fall far behind the others.
    if (timerDue && (busy.isEmpty() || random.nextInt(3) == 0)) {
      Timed timed = timers.remove();
      nowMs = Math.max(nowMs, timed.dueMs());
      timed.task().run();
    } else if (!busy.isEmpty()) {
      busy.get(random.nextInt(busy.size())).tasks.remove().run();
    }
    return timerDue || !busy.isEmpty();
  }

  long nowMs() {
    return nowMs;
  }

  @Override
  public Future<Admissions> admit(String workshopId, Admissions.Request request) {
    admissionRequests.add(request);
    return call("admissions", () -> room.admit(request));
  }

  @Override
  public Future<CommandBatch.Replies> submit(String workshopId, CommandBatch batch) {
    batches.add(batch);
    return call("commands", () -> commit(batch));
  }

  @Override
  public Future<JointBatch.Replies> submitJointly(JointBatch batch) {
    jointBatches.add(batch);
    if (jointRefusal != null) {
      return Future.failedFuture(new Refusal(jointRefusal, "Refused"));
    }
    return call(
        "joint commands",
        () ->
            new JointBatch.Replies(
                batch.workshops().entrySet().stream()
                    .filter(part -> !locked.contains(part.getKey()))
                    .collect(
                        Collectors.toMap(Map.Entry::getKey, part -> commit(part.getValue())))));
  }

  private CommandBatch.Replies commit(CommandBatch batch) {
    return new CommandBatch.Replies(
        batch.commands().stream()
            .map(
                command ->
                    Reply.Ack.of(
                        null,
                        room.append(Audience.EVERYONE, command.text()).head(),
                        TextNode.valueOf(command.text())))
            .map(Json::write)
            .toList());
  }

  @Override
  public Future<EventPage> events(String workshopId, long after, int limit) {
    // With failures come short pages too.
    return call(
        "events", () -> room.events(after, failureRate > 0 ? 1 + random.nextInt(8) : limit));
  }

  @Override
  public Future<Presence> presence(String workshopId) {
    return call("presence", room::presence);
  }

  /** The answer is worked out at one moment and arrives at a later one, when it may be stale. */
  private <T> Future<T> call(String route, Supplier<T> work) {
    calls.add(route);
    Promise<T> promise = Promise.promise();
    control.after(
        Duration.ofMillis(callMs / 2),
        () -> {
          Future<T> answer =
              random.nextDouble() < failureRate
                  ? Future.failedFuture(new Refusal(ErrorCode.UNAVAILABLE, "Away"))
                  : Future.succeededFuture(work.get());
          control.after(Duration.ofMillis(random.nextInt(callMs)), () -> promise.handle(answer));
        });
    return promise.future();
  }

  private final class FakeLoop implements LoopExecutor {
    final Queue<Runnable> tasks = new ArrayDeque<>();

    @Override
    public void execute(Runnable task) {
      tasks.add(task);
    }

    @Override
    public void after(Duration delay, Runnable task) {
      timers.add(new Timed(nowMs + delay.toMillis(), timersSet++, () -> execute(task)));
    }

    @Override
    public long nowMs() {
      return nowMs;
    }
  }
}

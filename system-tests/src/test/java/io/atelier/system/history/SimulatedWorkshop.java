package io.atelier.system.history;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import io.atelier.system.history.History.Acknowledgement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A live workshop in which everyone keeps talking, over sockets and HTTP, until it is judged. */
public final class SimulatedWorkshop implements AutoCloseable {
  private static final int ATTENDEES = 5;
  private static final Duration STEP = Duration.ofMillis(20);

  private final Site site;
  private final Random seeds;
  private final Person instructor;
  private final Workshop workshop;
  private final HttpSender httpSender;
  private final List<SocketSender> socketSenders = new CopyOnWriteArrayList<>();
  private final List<Acknowledgement> testsOwn = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private volatile boolean sending = true;
  private volatile boolean open = true;

  public SimulatedWorkshop(Site site, long seed) {
    this(site.register("Instructor"), seed);
  }

  /** For a site where sign-up is closed. */
  public SimulatedWorkshop(Person instructor, long seed) {
    this.instructor = instructor;
    site = instructor.site();
    seeds = new Random(seed);
    workshop = instructor.createWorkshop();
    instructor.post(workshop.path("start")).expect(200);
    addSocketSender(instructor, true);
    for (int number = 1; number <= ATTENDEES; number++) {
      addSocketSender(site.guest(workshop, "Attendee " + number), false);
    }
    Person withoutSocket = new Person(site, instructor.id(), "Over HTTP", instructor.token());
    httpSender = new HttpSender(withoutSocket, workshop, seeds.nextLong());
    run(httpSender);
    socketSenders.forEach(this::run);
  }

  public Person instructor() {
    return instructor;
  }

  public Workshop workshop() {
    return workshop;
  }

  /** A new guest, who has no socket yet. */
  public Person guest(String name) {
    // The code is renewed all the time, so it may be out of date by the time that it is used.
    Callable<Answer> ask =
        () -> {
          JsonNode current = instructor.get("workshops/" + workshop.id()).expect(200);
          return site.askToJoin(
              new Workshop(workshop.id(), current.path("join_code").asText()), name);
        };
    Answer answer =
        eventually("a seat").until(ask, asked -> !asked.code().equals("unknown_join_code"));
    return site.person(answer.expect(201));
  }

  /** A new guest, who connects and talks like the others. */
  public void admit(String name) {
    run(addSocketSender(guest(name), false));
  }

  private Sender addSocketSender(Person person, boolean staff) {
    SocketSender sender = new SocketSender(person, workshop, staff, seeds.nextLong());
    socketSenders.add(sender);
    return sender;
  }

  private void run(Sender sender) {
    Thread thread =
        new Thread(
            () -> {
              while (open) {
                sender.step(sending);
                LockSupport.parkNanos(STEP.toNanos());
              }
            },
            sender.person.name());
    thread.setUncaughtExceptionHandler((failed, error) -> sender.recordUnexpected(error));
    thread.setDaemon(true);
    thread.start();
    threads.add(thread);
  }

  private List<Sender> senders() {
    return Stream.<Sender>concat(socketSenders.stream(), Stream.of(httpSender)).toList();
  }

  /** Waits until everyone has had new acks, and every socket has delivered a new event. */
  public void awaitProgress() {
    Map<Sender, Integer> before = new HashMap<>();
    senders().forEach(sender -> before.put(sender, sender.acknowledgements().size()));
    before.forEach(
        (sender, count) ->
            eventually("acks for " + sender.person.name())
                .failFast(this::assertNothingUnexpected)
                .until(() -> sender.acknowledgements().size() >= count + 2));
    long newest = acknowledgements().mapToLong(Acknowledgement::seq).max().orElseThrow();
    eventually("event " + newest + " to reach everyone").until(() -> allHaveReached(newest));
  }

  private boolean allHaveReached(long seq) {
    return socketSenders.stream().allMatch(sender -> sender.lastSeq() >= seq);
  }

  /** Has the checker also judge a command that the test sent itself. */
  public void record(JsonNode command, JsonNode ack) {
    assertThat(ack.path("type").asText()).as("%s", ack).isEqualTo("ack");
    testsOwn.add(Acknowledgement.of(command, ack));
  }

  private Stream<Acknowledgement> acknowledgements() {
    return Stream.concat(
        testsOwn.stream(),
        senders().stream().flatMap(sender -> sender.acknowledgements().stream()));
  }

  public List<String> failedRequests() {
    return httpSender.failures();
  }

  /** How each socket that has closed so far was closed. */
  public List<Integer> closeCodes() {
    return socketSenders.stream().flatMap(sender -> sender.closeCodes().stream()).toList();
  }

  /** The longest that any event has taken from its transaction to any client. */
  public Duration longestDelay() {
    return socketSenders.stream()
        .flatMap(SocketSender::delays)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * Shows that the room works, lets it fall silent, and has the checker judge all that happened.
   */
  public void assertNothingLost() {
    awaitProgress();
    sending = false;
    eventually("every command's ack")
        .during(STEP.multipliedBy(5))
        .until(() -> senders().stream().allMatch(Sender::isSettled));
    JsonNode lastWord = Commands.chat("That is all");
    JsonNode ack = instructor.command(workshop, lastWord).expect(200);
    record(lastWord, ack);
    eventually("the last word to reach everyone")
        .until(() -> allHaveReached(HistoryChecker.seq(ack)));

    History history =
        new History(
            acknowledgements().toList(),
            storedEvents(),
            instructor.messages(workshop),
            socketSenders.stream().map(SocketSender::history).toList());
    assertThat(HistoryChecker.violations(history)).isEmpty();
    assertNothingUnexpected();
  }

  private void assertNothingUnexpected() {
    assertThat(senders()).flatMap(Sender::unexpected).isEmpty();
  }

  private List<JsonNode> storedEvents() {
    List<JsonNode> log = new ArrayList<>();
    for (long after = 0; ; after = HistoryChecker.seq(log.get(log.size() - 1))) {
      JsonNode items =
          instructor.get(workshop.path("events?after=" + after)).expect(200).path("items");
      if (items.isEmpty()) {
        return log;
      }
      items.forEach(log::add);
    }
  }

  @Override
  public void close() {
    open = false;
    for (Thread thread : threads) {
      eventually(thread.getName() + " to leave").until(() -> !thread.isAlive());
    }
    RoomSocket.closeAll();
  }
}

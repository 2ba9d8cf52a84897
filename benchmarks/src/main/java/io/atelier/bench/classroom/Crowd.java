package io.atelier.bench.classroom;

import io.atelier.bench.server.Workshop;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A workshop, and the browsers of its instructor and its attendees. */
final class Crowd implements AutoCloseable {
  private static final int SAMPLE = 30;
  private static final int OPENING_AT_ONCE = 50;
  private static final Duration OPENING_LIMIT = Duration.ofSeconds(40);

  final Workshop workshop;
  final Material material;
  final Site site;
  final boolean lean;
  final Browser instructor;
  final List<Browser> people;

  Crowd(Workshop workshop, Material material, Site site, int size, boolean lean) {
    this.workshop = workshop;
    this.material = material;
    this.site = site;
    this.lean = lean;
    int step = Math.max(1, size / SAMPLE);
    people =
        IntStream.range(0, size).mapToObj(i -> new Browser(site, lean, i % step == 0)).toList();
    instructor = new Browser(site, lean, false);
    instructor.signIn(workshop.instructor);
  }

  /** Gives everyone a seat, and opens no socket. */
  void signIn(List<Workshop.Person> guests) {
    IntStream.range(0, people.size()).forEach(i -> people.get(i).signIn(guests.get(i)));
  }

  /** Opens their sockets as fast as the server admits them. */
  void open(List<Browser> browsers) {
    AtomicInteger entered = new AtomicInteger();
    Iterator<Browser> waiting = browsers.iterator();
    for (int i = 0; i < OPENING_AT_ONCE; i++) {
      openNext(waiting, entered);
    }
    if (!site.loop.runUntil(() -> entered.get() == browsers.size(), OPENING_LIMIT)) {
      throw new IllegalStateException(entered + " of " + browsers.size() + " sockets opened");
    }
  }

  /** The attendees whose sockets are open now. */
  List<Browser> present() {
    return people.stream().filter(person -> person.socket.isAdmitted()).toList();
  }

  @Override
  public void close() {
    site.beginRow();
    instructor.socket.close();
    people.forEach(person -> person.socket.close());
  }

  private static void openNext(Iterator<Browser> waiting, AtomicInteger entered) {
    if (waiting.hasNext()) {
      waiting
          .next()
          .socket
          .open(
              () -> {
                entered.incrementAndGet();
                openNext(waiting, entered);
              });
    }
  }
}

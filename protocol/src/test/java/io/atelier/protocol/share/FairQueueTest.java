package io.atelier.protocol.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairQueueTest {
  private final List<String> started = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private final Queue<Runnable> turns = new ArrayDeque<>();
  private long nowMs;
  private FairQueue queue = new FairQueue(10, 400, () -> nowMs);

  @Test
  void readsThatNeverEndLeavePlacesForTheirGroupsOtherWorkAndForOtherGroups() {
    submit(50, "busy read ada");
    assertThat(started).hasSize(5);
    submit(50, "busy admit node");
    assertThat(started).hasSize(7);

    submit(1, "quiet read bo");

    assertThat(started).endsWith("busy admit node", "quiet read bo");
  }

  @Test
  void groupsTakeTurnsAndSoDoTheirKindsAndCallers() {
    queue = new FairQueue(1, 400, () -> nowMs);
    submit(1, "first read x");
    submit(3, "busy read stranger");
    submit(1, "busy read ada");
    submit(1, "busy admit node");
    submit(2, "quiet read bo");

    endAll();

    assertThat(started)
        .containsExactly(
            "first read x",
            "busy read stranger",
            "quiet read bo",
            "busy admit node",
            "quiet read bo",
            "busy read ada",
            "busy read stranger",
            "busy read stranger");
    assertThat(queue.running() + queue.waiting()).isZero();
  }

  @Test
  void aCallerAKindAndAGroupEachLeaveWaitingPlacesToOthers() {
    submit(500, "busy read stranger");
    assertThat(queue.waiting()).isEqualTo(100);
    IntStream.range(0, 500).forEach(i -> submit(1, "busy read " + i));
    assertThat(queue.waiting()).isEqualTo(200);
    IntStream.range(0, 1_000).forEach(i -> submit(1, "busy kind" + i % 2 + " " + i));
    assertThat(queue.waiting()).isEqualTo(300);

    submit(10, "quiet read bo");

    assertThat(refused).isNotEmpty().allMatch(name -> name.startsWith("busy"));
  }

  @Test
  void aLongLineIsRefusedWithinASecondAndAShortOneLater() {
    queue = new FairQueue(10, 4_096, () -> nowMs);
    submit(5 + FairQueue.LONG_LINE + 7, "busy read ada");

    refuseOverdueAt(FairQueue.LONG_LINE_WAIT_MS - 1);
    assertThat(refused).isEmpty();
    refuseOverdueAt(900);
    assertThat(refused).hasSize(7);
    refuseOverdueAt(FairQueue.SHORT_LINE_WAIT_MS);
    assertThat(refused).hasSize(7 + FairQueue.LONG_LINE);

    endAll();
    assertThat(started).hasSize(5);
    assertThat(queue.waiting()).isZero();
  }

  @Test
  void endingATurnTwiceFreesOnePlace() {
    submit(10, "busy read ada");

    turns.element().run();
    turns.element().run();

    assertThat(started).hasSize(6);
  }

  @Test
  void fromManyThreadsEveryTaskRunsOnceAndNoneBeyondTheLimit() throws InterruptedException {
    FairQueue shared = new FairQueue(4, 40_000, () -> 0);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    CountDownLatch left = new CountDownLatch(5_000);
    AtomicInteger atOnce = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger runs = new AtomicInteger();
    for (int i = 0; i < 5_000; i++) {
      shared.submit(
          new FairQueue.Key("group" + i % 7, "kind" + i % 2, "caller" + i % 13),
          end -> {
            most.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
            threads.execute(
                () -> {
                  runs.incrementAndGet();
                  atOnce.decrementAndGet();
                  end.run();
                  left.countDown();
                });
          },
          left::countDown);
    }

    assertThat(left.await(60, TimeUnit.SECONDS)).isTrue();
    threads.shutdown();
    assertThat(runs).hasValue(5_000);
    assertThat(most).hasValueLessThanOrEqualTo(4);
  }

  private void submit(int count, String name) {
    List<String> parts = List.of(name.split(" ", -1));
    for (int i = 0; i < count; i++) {
      queue.submit(
          new FairQueue.Key(parts.get(0), parts.get(1), parts.get(2)),
          end -> {
            started.add(name);
            turns.add(end);
          },
          () -> refused.add(name));
    }
  }

  private void refuseOverdueAt(long timeMs) {
    nowMs = timeMs;
    queue.refuseOverdue();
  }

  private void endAll() {
    while (!turns.isEmpty()) {
      turns.remove().run();
    }
  }
}

package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class SeatsIT {
  private static final int SEATS = 10;
  private static final int CROWD = 60;

  @Test
  void aCrowdThatJoinsAtOnceOnAllReplicasGetsExactlyTheSeatsThatThereAre(Cluster cluster)
      throws Exception {
    Person instructor = cluster.site().register("Instructor");
    Workshop workshop = instructor.createWorkshop(SEATS);
    CyclicBarrier start = new CyclicBarrier(CROWD);
    AtomicInteger unconfirmed = new AtomicInteger();
    Callable<Answer> join =
        () -> {
          start.await();
          // A busy machine sheds some of the crowd, who then ask again.
          return eventually("a yes or a no")
              .until(
                  () -> {
                    Answer answer = cluster.site().askToJoin(workshop, "Guest");
                    if (answer.code().equals("unavailable")) {
                      unconfirmed.incrementAndGet();
                    }
                    return answer;
                  },
                  answer -> answer.status() != 503);
        };

    ExecutorService crowd = Executors.newFixedThreadPool(CROWD);
    List<Answer> answers = new ArrayList<>();
    for (Future<Answer> answer : crowd.invokeAll(Collections.nCopies(CROWD, join))) {
      answers.add(answer.get());
    }
    crowd.shutdown();

    // A join that could not be confirmed in time may still have taken its seat.
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 201)
        .hasSizeBetween(Math.max(0, SEATS - unconfirmed.get()), SEATS);
    assertThat(answers)
        .filteredOn(answer -> answer.status() != 201)
        .extracting(answer -> answer.status() + " " + answer.code())
        .containsOnly("409 workshop_full");
    assertThat(instructor.list(workshop.path("participants"))).hasSize(SEATS + 1);
  }
}

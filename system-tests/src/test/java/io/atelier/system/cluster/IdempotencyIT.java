package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each gateway spreads its share of the racing requests over both workshop-services. */
@ExtendWith(SharedCluster.class)
class IdempotencyIT {
  private static final int RACERS = 12;

  private static List<JsonNode> race(
      Cluster cluster, String path, @Nullable String token, Object body) throws Exception {
    String key = UUID.randomUUID().toString();
    CyclicBarrier start = new CyclicBarrier(RACERS);
    List<Callable<Answer>> racers = new ArrayList<>();
    for (int i = 0; i < RACERS; i++) {
      URI url = cluster.gateway(i % 2).api(path);
      racers.add(
          () -> {
            start.await();
            // A busy machine sheds some, who then ask again with the same key.
            return eventually("an answer")
                .until(
                    () -> Http.postWithKey(url, token, key, body),
                    answer -> answer.status() != 503);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(RACERS);
    try {
      List<JsonNode> made = new ArrayList<>();
      for (Future<Answer> answer : threads.invokeAll(racers)) {
        made.add(answer.get().expect(201));
      }
      return made;
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void oneKeyOnAllReplicasMakesOneWorkshopAndOneCopy(Cluster cluster) throws Exception {
    Person instructor = cluster.site().register("Instructor");
    Map<String, String> details =
        Map.of(
            "title",
            "Git",
            "start_time",
            "2040-07-03T09:00:00Z",
            "end_time",
            "2040-07-03T11:00:00Z");

    List<JsonNode> made = race(cluster, "workshops", instructor.token(), details);
    String id = made.get(0).path("id").asText();
    List<JsonNode> copies =
        race(cluster, "workshops/" + id + "/duplicate", instructor.token(), details);

    assertThat(made).extracting(it -> it.path("id").asText()).containsOnly(id);
    assertThat(copies)
        .extracting(it -> it.path("id").asText())
        .containsOnly(copies.get(0).path("id").asText());
    assertThat(instructor.list("workshops")).hasSize(2);
  }

  @Test
  void oneKeyOnAllReplicasSeatsOneGuestWhoseEveryTokenWorks(Cluster cluster) throws Exception {
    Person instructor = cluster.site().register("Instructor");
    Workshop workshop = instructor.createWorkshop(1);

    List<JsonNode> joins =
        race(cluster, "auth/guest", null, Map.of("join_code", workshop.joinCode(), "name", "Gus"));

    assertThat(joins)
        .extracting(it -> cluster.site().person(it).get("auth/me").expect(200).path("id").asText())
        .containsOnly(joins.get(0).at("/user/id").asText());
    assertThat(instructor.list(workshop.path("participants"))).hasSize(2);
  }
}

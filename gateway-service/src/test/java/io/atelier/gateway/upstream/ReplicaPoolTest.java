package io.atelier.gateway.upstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.gateway.upstream.Replica.Health;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReplicaPoolTest {
  private final ReplicaPool pool = new ReplicaPool("test", 3);
  private Replica first;
  private Replica second;

  @BeforeEach
  void findTwoReadyReplicas() {
    pool.update(List.of(address(1), address(2)));
    Deque<Replica> found = pool.candidates();
    first = found.pop();
    second = found.pop();
    first.ready(0);
    second.ready(10);
  }

  @Test
  void aBurstBetweenTwoPollsEvensTheLoadOut() {
    for (int i = 0; i < 100; i++) {
      pool.candidates().pop().assign();
    }

    assertThat(List.of(first.candidate().load(), second.candidate().load())).containsOnly(55);
  }

  @Test
  void oneSlowPollOnlyMovesAReplicaBack() {
    first.missedPoll();
    assertThat(pool.candidates()).containsExactly(second, first);

    first.missedPoll();
    first.missedPoll();
    assertThat(pool.candidates()).containsExactly(second);

    first.ready(0);
    assertThat(pool.candidates()).containsExactly(first, second);
  }

  @Test
  void aReplicaThatMissesPollsButAnswersRequestsStaysInAndKeepsItsSlowOnes() {
    AtomicInteger givenUp = new AtomicInteger();
    first.await(Promise.promise().future(), givenUp::incrementAndGet);

    for (int i = 0; i < 10; i++) {
      first.missedPoll();
      first.await(Future.succeededFuture(), givenUp::incrementAndGet);
    }
    assertThat(pool.candidates()).contains(first);
    assertThat(givenUp).hasValue(0);

    for (int i = 0; i < 10; i++) {
      first.missedPoll();
    }
    assertThat(givenUp).hasValue(1);
  }

  @Test
  void aReplicaThatDnsDroppedStaysOnlyWhileItServes() {
    first.setHealth(Health.ABSENT);

    pool.update(List.of(address(3)));

    assertThat(pool.candidates())
        .map(Replica::address)
        .containsExactly(second.address(), address(3));
  }

  private static InetSocketAddress address(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }
}

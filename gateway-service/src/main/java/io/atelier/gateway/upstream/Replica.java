package io.atelier.gateway.upstream;

import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One process of an inner service, as its readiness polls show it. Thread-safe. */
public final class Replica {
  /** In order of preference. */
  enum Health {
    READY,
    /** It left a poll unanswered, as a busy process may. */
    SLOW,
    /** Nothing listened at the last poll. It may have started since, and asking costs little. */
    ABSENT,
    /** It says that it is not ready, or has stopped answering. It gets no work. */
    OUT
  }

  /** A copy of a replica's health and load, which cannot change while it is being sorted. */
  record Candidate(Replica replica, Health health, int load) {}

  private final InetSocketAddress address;
  private final int missesUntilOut;

  /** Each ends the wait of one request that this replica has not begun to answer. */
  private final Set<Runnable> unanswered = ConcurrentHashMap.newKeySet();

  private Health health = Health.ABSENT;
  private int misses;
  private int reportedLoad;

  /** Work sent since the last report. Without it, a burst would all go to one replica. */
  private int assigned;

  Replica(InetSocketAddress address, int missesUntilOut) {
    this.missesUntilOut = missesUntilOut;
    this.address = address;
  }

  public InetSocketAddress address() {
    return address;
  }

  /** The numeric address and the port, as a Host header has them. */
  public String authority() {
    return NetUtil.toSocketAddressString(address.getAddress().getHostAddress(), address.getPort());
  }

  RequestOptions requestOptions() {
    return new RequestOptions()
        .setHost(address.getAddress().getHostAddress())
        .setPort(address.getPort())
        .putHeader(HttpHeaders.HOST, authority());
  }

  public synchronized void assign() {
    assigned++;
  }

  synchronized Health health() {
    return health;
  }

  synchronized Candidate candidate() {
    return new Candidate(this, health, reportedLoad + assigned);
  }

  synchronized void ready(int load) {
    setHealth(Health.READY);
    reportedLoad = load;
    assigned = 0;
  }

  synchronized void setHealth(Health seen) {
    health = seen;
    misses = 0;
  }

  /**
   * Calls {@code giveUp}, on any thread, if the replica falls silent before it has answered. A slow
   * request to a replica that answers its polls is left alone.
   */
  public void await(Future<?> answer, Runnable giveUp) {
    unanswered.add(giveUp);
    answer.onComplete(
        outcome -> {
          unanswered.remove(giveUp);
          if (outcome.succeeded()) {
            answered();
          }
        });
  }

  /** A replica that answers anything is busy, and not frozen, however late its polls are. */
  private synchronized void answered() {
    misses = 0;
  }

  void missedPoll() {
    if (countMiss()) {
      for (Runnable giveUp : List.copyOf(unanswered)) {
        unanswered.remove(giveUp);
        giveUp.run();
      }
    }
  }

  /** Says whether the replica now counts as silent. */
  private synchronized boolean countMiss() {
    misses++;
    if (misses >= missesUntilOut) {
      health = Health.OUT;
    } else if (health == Health.READY) {
      health = Health.SLOW;
    }
    return misses >= missesUntilOut;
  }
}

package io.atelier.gateway.upstream;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import java.net.InetSocketAddress;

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

  private static final int MISSES_UNTIL_OUT = 3;

  private final InetSocketAddress address;
  private Health health = Health.ABSENT;
  private int misses;
  private int reportedLoad;

  /** Work sent since the last report. Without it, a burst would all go to one replica. */
  private int assigned;

  Replica(InetSocketAddress address) {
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

  synchronized void missedPoll() {
    misses++;
    if (misses >= MISSES_UNTIL_OUT) {
      health = Health.OUT;
    } else if (health == Health.READY) {
      health = Health.SLOW;
    }
  }
}

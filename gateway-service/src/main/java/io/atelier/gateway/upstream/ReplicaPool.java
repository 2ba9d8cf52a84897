package io.atelier.gateway.upstream;

import io.atelier.gateway.upstream.Replica.Candidate;
import io.atelier.gateway.upstream.Replica.Health;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;

/** The known replicas of one service. Thread-safe. */
public final class ReplicaPool {
  /** Bounds how much one request can multiply in an outage. */
  private static final int MAX_CANDIDATES = 4;

  private final String service;
  private final int missesUntilOut;
  private final Map<InetSocketAddress, Replica> replicas = new ConcurrentHashMap<>();

  ReplicaPool(String service, int missesUntilOut) {
    this.missesUntilOut = missesUntilOut;
    this.service = service;
  }

  public String service() {
    return service;
  }

  Collection<Replica> all() {
    return replicas.values();
  }

  long countReady() {
    return all().stream().filter(ReplicaPool::isServing).count();
  }

  /** A replica that DNS has dropped stays while it serves, so a DNS outage empties no pool. */
  void update(List<InetSocketAddress> found) {
    found.forEach(
        address ->
            replicas.computeIfAbsent(address, unused -> new Replica(address, missesUntilOut)));
    all().removeIf(replica -> !found.contains(replica.address()) && !isServing(replica));
  }

  private static boolean isServing(Replica replica) {
    Health health = replica.health();
    return health == Health.READY || health == Health.SLOW;
  }

  /** The replicas to try, in turn: the healthiest first, and among those the least loaded. */
  public Deque<Replica> candidates() {
    List<Candidate> ranked = new ArrayList<>();
    all().forEach(replica -> ranked.add(replica.candidate()));
    Collections.shuffle(ranked, ThreadLocalRandom.current());
    return ranked.stream()
        .filter(candidate -> candidate.health() != Health.OUT)
        .sorted(Comparator.comparing(Candidate::health).thenComparingInt(Candidate::load))
        .limit(MAX_CANDIDATES)
        .map(Candidate::replica)
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  public static Refusal unavailable() {
    return new Refusal(new Reasons.NoReplicaAvailable());
  }
}

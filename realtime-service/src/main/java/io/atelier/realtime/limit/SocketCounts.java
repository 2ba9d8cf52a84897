package io.atelier.realtime.limit;

import io.atelier.realtime.redis.DedicatedConnection;
import io.atelier.realtime.redis.DedicatedConnections;
import io.atelier.realtime.runtime.ControlLoop;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Counts each person's sockets on all nodes. Control loop only.
 *
 * <p>Redis has a hash for each person, from node to count, and one sorted set of the nodes' leases.
 * A count holds only while its node's lease does, so a dead node's counts lapse within seconds at
 * the cost of one renewal a node. A node writes whole counts, never steps, and writes them all
 * again after any failed write. Without Redis its own count stands for the whole.
 */
@Singleton
final class SocketCounts {
  private static final String LEASES_KEY = "atelier:sockets:leases";
  private static final String PERSON_KEY = "atelier:sockets:of:";
  private static final Duration RENEWAL_PERIOD = Duration.ofSeconds(1);
  private static final Duration LEASE = Duration.ofSeconds(5);
  private static final Duration ANSWER_WITHIN = Duration.ofMillis(500);

  /** Clears away what a dead node left of people who never return. */
  private static final Duration KEY_LIFETIME = Duration.ofHours(1);

  private static final int PEOPLE_PER_CALL = 500;

  // The scripts are sent whole each time, so a restarted Redis cannot answer NOSCRIPT.

  /** KEYS: leases. ARGV: node, lease. Answers 1 if the node had no lease. */
  private static final String RENEW =
      """
      local time = redis.call('TIME')
      local now = time[1] * 1000 + math.floor(time[2] / 1000)
      redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
      return redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])
      """;

  /**
   * KEYS: leases, people. ARGV: node, lifetime, counts. Answers the last person's count elsewhere.
   */
  private static final String WRITE =
      """
      local elsewhere
      for i = 2, #KEYS do
        elsewhere = 0
        local counts = redis.call('HGETALL', KEYS[i])
        for j = 1, #counts, 2 do
          if counts[j] ~= ARGV[1] and redis.call('ZSCORE', KEYS[1], counts[j]) then
            elsewhere = elsewhere + counts[j + 1]
          else
            redis.call('HDEL', KEYS[i], counts[j])
          end
        end
        if ARGV[i + 1] ~= '0' then
          redis.call('HSET', KEYS[i], ARGV[1], ARGV[i + 1])
          redis.call('PEXPIRE', KEYS[i], ARGV[2])
        end
      end
      return elsewhere
      """;

  private final ControlLoop control;
  private final DedicatedConnection redis;
  private final Map<String, Integer> local = new HashMap<>();

  /** The name of the lease. A new name invalidates every count written under the old one. */
  private String leaseName = UUID.randomUUID().toString();

  /** Whether Redis may hold counts of ours that are wrong. */
  private boolean countsMayBeStale;

  private long rewriteAtMs;
  private boolean renewing;

  SocketCounts(ControlLoop control, DedicatedConnections connections) {
    this.control = control;
    redis = connections.open("socket counts");
    rewriteAtMs = control.nowMs();
  }

  void start(@Observes StartupEvent event) {
    control.every(RENEWAL_PERIOD, this::renew);
  }

  /** Counts one more socket, and says how many the person has now. Never fails. */
  Future<Integer> add(String userId) {
    int here = local.merge(userId, 1, Integer::sum);
    return control
        .withTimeout(ANSWER_WITHIN, write(List.of(userId)))
        .map(elsewhere -> here + elsewhere.toInteger())
        .otherwise(here);
  }

  void remove(String userId) {
    local.computeIfPresent(userId, (id, count) -> count == 1 ? null : count - 1);
    write(List.of(userId));
  }

  private Future<Response> write(List<String> userIds) {
    Request request = Request.cmd(Command.EVAL).arg(WRITE).arg(1 + userIds.size()).arg(LEASES_KEY);
    userIds.forEach(userId -> request.arg(PERSON_KEY + userId));
    request.arg(leaseName).arg(KEY_LIFETIME.toMillis());
    userIds.forEach(userId -> request.arg((int) local.getOrDefault(userId, 0)));
    return redis.send(request).onFailure(failure -> countsMayBeStale = true);
  }

  private void renew() {
    if (renewing) {
      return;
    }
    renewing = true;
    redis
        .connect()
        .compose(connected -> replaceLeaseIfStale())
        .compose(
            leaseReady -> {
              Request request = Request.cmd(Command.EVAL).arg(RENEW).arg(1).arg(LEASES_KEY);
              return redis.send(request.arg(leaseName).arg(LEASE.toMillis()));
            })
        .onSuccess(
            isNew -> {
              if (isNew.toInteger() == 1 || control.nowMs() >= rewriteAtMs) {
                writeAll();
              }
            })
        .onComplete(done -> renewing = false);
  }

  private Future<Void> replaceLeaseIfStale() {
    if (!countsMayBeStale) {
      return Future.succeededFuture();
    }
    countsMayBeStale = false;
    Request endLease = Request.cmd(Command.ZREM).arg(LEASES_KEY).arg(leaseName);
    leaseName = UUID.randomUUID().toString();
    return redis.send(endLease).mapEmpty();
  }

  private void writeAll() {
    rewriteAtMs = control.nowMs() + KEY_LIFETIME.toMillis() / 2;
    List<String> userIds = List.copyOf(local.keySet());
    for (int from = 0; from < userIds.size(); from += PEOPLE_PER_CALL) {
      write(userIds.subList(from, Math.min(userIds.size(), from + PEOPLE_PER_CALL)));
    }
  }
}

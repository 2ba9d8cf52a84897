package io.atelier.gateway.http;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Bounds one person's requests in progress. The gateway cannot tell who is in a workshop, so this
 * is what keeps a stranger from using up its share. Thread-safe.
 */
final class PersonalRequests {
  private static final String LIMIT = "requests_per_person";

  private final int max;
  private final Counter refusals;
  private final SummaryLog log = new SummaryLog();
  private final Map<String, Integer> byUser = new ConcurrentHashMap<>();

  PersonalRequests(int max, MeterRegistry meters) {
    this.max = max;
    refusals = Limit.refusals(LIMIT, meters);
  }

  void admit(Exchange exchange, String userId) {
    int count = byUser.merge(userId, 1, Integer::sum);
    exchange.onFinished(
        () -> byUser.computeIfPresent(userId, (id, held) -> held == 1 ? null : held - 1));
    if (count > max) {
      refusals.increment();
      log.refusedAt(LIMIT);
      throw new Refusal(new Reasons.TooManyRequests());
    }
  }
}

package io.atelier.realtime.redis;

import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.OutageLog;
import io.atelier.realtime.runtime.Settings;
import io.vertx.redis.client.Redis;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

/** Gives each user of Redis a connection of its own, so that a blocking read holds up no other. */
@Singleton
public final class DedicatedConnections {
  private final Redis redis;
  private final ControlLoop control;

  /** The client is looked up late, so that a missing address is reported by the setting's name. */
  DedicatedConnections(Instance<Redis> client, ControlLoop control, Settings settings) {
    if (settings.redisUrl().isEmpty()) {
      throw new IllegalStateException(
          "Set ATELIER_REDIS_URL, such as redis://:password@host:6379.");
    }
    this.redis = client.get();
    this.control = control;
  }

  public DedicatedConnection open(String purpose) {
    return new DedicatedConnection(redis, control, new OutageLog("Redis (" + purpose + ")"));
  }
}

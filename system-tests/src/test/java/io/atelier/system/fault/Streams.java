package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.eventually;

import io.atelier.launcher.embedded.RedisServer;
import io.atelier.system.history.SimulatedWorkshop;
import java.util.List;

/** Looks into Redis, to tell delivery through it from the slower repair that works without it. */
final class Streams {
  private Streams() {}

  private static List<String> keys(RedisServer redis) {
    return redis.call("KEYS", "atelier:events:*");
  }

  /** The ids, field names and values of all entries. */
  static List<String> entries(RedisServer redis) {
    return keys(redis).stream()
        .flatMap(key -> redis.call("XRANGE", key, "-", "+").stream())
        .toList();
  }

  static void trim(RedisServer redis) {
    keys(redis).forEach(key -> redis.call("XTRIM", key, "MAXLEN", "0"));
  }

  /** Waits until new events are written to this server, and both realtime nodes read from it. */
  static void awaitInUse(RedisServer redis, SimulatedWorkshop room) {
    int before = entries(redis).size();
    eventually("new events in Redis")
        .until(
            () -> entries(redis),
            now -> now.size() != before && now.contains(room.workshop().id()));
    eventually("both nodes to read the streams").until(() -> countReaders(redis) == 2);
  }

  private static long countReaders(RedisServer redis) {
    return redis
        .call("CLIENT", "LIST")
        .get(0)
        .lines()
        .filter(line -> line.contains("cmd=xread"))
        .count();
  }
}

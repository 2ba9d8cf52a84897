package io.atelier.realtime.redis;

import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.OutageLog;
import io.vertx.core.Future;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.RedisConnection;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One held connection, on which requests keep their order. The library does not reconnect a held
 * connection, so its owner does, and each attempt asks the sentinels again. Control loop only.
 */
public final class DedicatedConnection {
  /** Over the read timeout in application.properties, which is what closes a hung connection. */
  private static final Duration TIMEOUT = Duration.ofSeconds(4);

  private final Redis redis;
  private final ControlLoop control;
  private final OutageLog outage;
  private @Nullable RedisConnection connection;

  DedicatedConnection(Redis redis, ControlLoop control, OutageLog outage) {
    this.redis = redis;
    this.control = control;
    this.outage = outage;
  }

  /** Connects, unless it is connected. Wait for one attempt to end before the next. */
  public Future<Void> connect() {
    if (connection != null) {
      return Future.succeededFuture();
    }
    Future<RedisConnection> connected = redis.connect();
    return control
        .withTimeout(TIMEOUT, connected)
        .onFailure(
            failure -> {
              outage.failed(failure);
              connected.onSuccess(RedisConnection::close);
            })
        .map(
            opened -> {
              // Each request that a broken connection leaves unanswered fails with the cause.
              connection = opened.exceptionHandler(failure -> {});
              return null;
            });
  }

  /** Fails at once while there is no connection. Any failure closes the connection. */
  public Future<Response> send(Request request) {
    RedisConnection used = connection;
    if (used == null) {
      return Future.failedFuture("Not connected to Redis");
    }
    return control
        .withTimeout(TIMEOUT, Future.<Response>future(sent -> used.send(request).onComplete(sent)))
        .onSuccess(response -> outage.succeeded())
        .onFailure(
            failure -> {
              if (used.equals(connection)) {
                connection = null;
                outage.failed(failure);
                used.close();
              }
            });
  }
}

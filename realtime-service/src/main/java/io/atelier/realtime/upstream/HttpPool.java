package io.atelier.realtime.upstream;

import io.atelier.protocol.internal.ServiceToken;
import io.atelier.protocol.telemetry.RequestTrace;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Connections for one kind of call, so that commands stuck on the database cannot hold up the
 * polls.
 */
final class HttpPool {
  private static final int CONNECT_TIMEOUT_MS = 1_000;
  private static final int MAX_WAITING_CALLS = 8_192;

  record Response(int status, Buffer body) {}

  private final HttpClient client;
  private final ServiceToken token;
  private final long timeoutMs;

  HttpPool(Vertx vertx, ServiceToken token, int connectionsPerReplica, Duration timeout) {
    this.token = token;
    timeoutMs = timeout.toMillis();
    client =
        vertx
            .httpClientBuilder()
            .with(new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS))
            .with(
                new PoolOptions()
                    .setHttp1MaxSize(connectionsPerReplica)
                    .setMaxWaitQueueSize(MAX_WAITING_CALLS))
            .withConnectHandler(connection -> connection.exceptionHandler(HttpPool::ignoreFailure))
            .build();
  }

  /** A POST of the body, or a GET without one. It ends within the pool's timeout. */
  Future<Response> send(
      InetSocketAddress replica, String path, @Nullable Buffer body, @Nullable RequestTrace trace) {
    long beganNs = System.nanoTime();
    RequestOptions options =
        new RequestOptions()
            .setMethod(body == null ? HttpMethod.GET : HttpMethod.POST)
            .setHost(replica.getAddress().getHostAddress())
            .setPort(replica.getPort())
            .setURI(path)
            .setConnectTimeout(timeoutMs)
            .putHeader(HttpHeaders.AUTHORIZATION, token.authorization());
    if (trace != null) {
      trace.passOn(options::putHeader);
    }
    if (body != null) {
      options.putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
    }
    return client
        .request(options)
        .compose(
            request -> {
              long spentMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs);
              return exchange(request, body, Math.max(1, timeoutMs - spentMs));
            });
  }

  private static Future<Response> exchange(
      HttpClientRequest request, @Nullable Buffer body, long withinMs) {
    request.exceptionHandler(HttpPool::ignoreFailure);
    return (body == null ? request.send() : request.send(body))
        .compose(answer -> answer.body().map(bytes -> new Response(answer.statusCode(), bytes)))
        .timeout(withinMs, TimeUnit.MILLISECONDS)
        .onFailure(failure -> request.reset());
  }

  /** The call's future carries each failure that matters; without a handler Vert.x logs it too. */
  private static void ignoreFailure(Throwable unused) {}
}

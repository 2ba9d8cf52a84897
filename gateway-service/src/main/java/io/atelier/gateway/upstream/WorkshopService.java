package io.atelier.gateway.upstream;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Route;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.share.SummaryLog;
import io.atelier.protocol.telemetry.RequestTrace;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.TimeoutException;

/** Sends a call to a replica, and to another one where that is safe. Thread-safe. */
@Singleton
public final class WorkshopService {

  /** A slow 503 means that the replica waited for the database, and so would the next one. */
  private static final Duration QUICK_REFUSAL = Duration.ofSeconds(1);

  private final Vertx vertx;
  private final ReplicaPool replicas;
  private final long timeoutMs;
  private final Counter retries;
  private final SummaryLog unanswered = new SummaryLog();

  /**
   * A kept connection may be dead, and that looks just like a replica dying with the request. So
   * only repeatable calls use one, and only for their first attempt.
   */
  private final HttpClient keptConnections;

  private final HttpClient newConnections;

  WorkshopService(GatewayConfig config, Upstreams upstreams, Vertx vertx, MeterRegistry meters) {
    this.vertx = vertx;
    this.replicas = upstreams.workshop();
    this.timeoutMs = config.timeouts().upstream().toMillis();
    this.retries = meters.counter("atelier.gateway.retries", "upstream", replicas.service());
    this.keptConnections = client(vertx, config, true);
    this.newConnections = client(vertx, config, false);
  }

  /** There is a connection for every admitted request, so no download delays a command. */
  private static HttpClient client(Vertx vertx, GatewayConfig config, boolean keepAlive) {
    int requests = config.limits().gatewayRequests();
    return vertx.createHttpClient(
        new HttpClientOptions()
            .setKeepAlive(keepAlive)
            .setKeepAliveTimeout(15)
            .setConnectTimeout((int) config.timeouts().connect().toMillis()),
        new PoolOptions().setHttp1MaxSize(requests).setMaxWaitQueueSize(requests));
  }

  /** Gives the response paused, on the caller's context, or fails with a {@link Refusal}. */
  public Future<HttpClientResponse> send(UpstreamRequest call) {
    return new Attempts(call).next(call.repeatable() ? keptConnections : newConnections);
  }

  public static boolean isOverloaded(HttpClientResponse response) {
    return response.headers().contains(Routes.OVERLOADED_HEADER);
  }

  /** Lets go of a response whose body nobody wants. */
  public void discard(HttpClientResponse response) {
    // If all of it has arrived, its connection may serve another call already and must be spared.
    response.handler(null).resume();
    vertx.setTimer(
        50,
        id -> {
          if (!response.end().isComplete()) {
            response.request().reset();
          }
        });
  }

  /** One call's way through the candidates. */
  private final class Attempts {
    private final UpstreamRequest call;
    private final Deque<Replica> candidates = replicas.candidates();
    private final long startNs = System.nanoTime();

    /** Whether a replica may have carried the call out without answering. */
    private boolean answerLost;

    Attempts(UpstreamRequest call) {
      this.call = call;
    }

    Future<HttpClientResponse> next(HttpClient client) {
      candidates.removeIf(candidate -> candidate.health() == Replica.Health.OUT);
      Replica replica = candidates.poll();
      if (replica == null) {
        return Future.failedFuture(ReplicaPool.unavailable());
      }
      replica.assign();
      RequestOptions options =
          replica
              .requestOptions()
              .setMethod(call.method())
              .setURI(call.target())
              .setConnectTimeout(timeoutMs);
      return client
          .request(options)
          .compose(
              request ->
                  transmit(replica, request)
                      .compose(this::answered, failure -> broken(replica, client, failure)),
              neverSent -> retry());
    }

    private Future<HttpClientResponse> retry() {
      if (!candidates.isEmpty()) {
        retries.increment();
      }
      return next(newConnections);
    }

    private Future<HttpClientResponse> transmit(Replica replica, HttpClientRequest request) {
      request.headers().addAll(call.headers());
      // Failures arrive through the futures. Without a handler, Vert.x would also log each one.
      request.exceptionHandler(failure -> {});
      Future<HttpClientResponse> response =
          request.response().map(head -> head.pause().exceptionHandler(failure -> {}));
      Context context = vertx.getOrCreateContext();
      replica.await(
          response,
          () ->
              context.runOnContext(
                  unused -> {
                    if (!response.isComplete()) {
                      request.reset();
                    }
                  }));
      call.body()
          .apply(request)
          .onComplete(
              sent -> {
                if (response.isComplete()) {
                  return;
                }
                if (sent.succeeded()) {
                  request.idleTimeout(timeoutMs);
                } else {
                  request.reset(0, sent.cause());
                }
              });
      return response;
    }

    private Future<HttpClientResponse> answered(HttpClientResponse response) {
      if (isOverloaded(response)) {
        // The load is the room's own, and would only overload the next replica too.
        if (answerLost && !Route.isRead(call.method())) {
          discard(response);
          return Future.failedFuture(new Refusal(new Reasons.RequestOutcomeUnknown()));
        }
        return Future.succeededFuture(response);
      }
      boolean quick = System.nanoTime() - startNs < QUICK_REFUSAL.toNanos();
      if (response.statusCode() == 503 && quick && call.repeatable() && !candidates.isEmpty()) {
        return retry()
            .onSuccess(better -> discard(response))
            .recover(none -> Future.succeededFuture(response));
      }
      return Future.succeededFuture(response);
    }

    private Future<HttpClientResponse> broken(
        Replica replica, HttpClient client, Throwable failure) {
      if (failure.getCause() instanceof Refusal refusal) {
        return Future.failedFuture(refusal);
      }
      // The message of a timeout quotes the path, which may hold a join code.
      unanswered.warn(
          "A request got no answer from %s (%s)"
              .formatted(replica.authority(), failure.getClass().getSimpleName()),
          line -> RequestTrace.logWarning(call.headers().get(Routes.REQUEST_ID_HEADER), line));
      answerLost = true;
      if (!call.repeatable()) {
        return Future.failedFuture(new Refusal(new Reasons.RequestOutcomeUnknown()));
      }
      if (failure instanceof TimeoutException) {
        return Future.failedFuture(ReplicaPool.unavailable());
      }
      if (client.equals(keptConnections)) {
        candidates.addLast(replica);
      }
      return retry();
    }
  }
}

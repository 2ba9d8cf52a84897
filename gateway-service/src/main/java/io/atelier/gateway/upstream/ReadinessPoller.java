package io.atelier.gateway.upstream;

import io.atelier.gateway.upstream.Replica.Health;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Readiness;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.netty.channel.ConnectTimeoutException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import java.net.ConnectException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Asks replicas whether they are ready, on connections that no client's request can hold up. */
final class ReadinessPoller {
  private static final Logger LOG = Logger.getLogger(ReadinessPoller.class);
  private static final int TIMEOUT_MS = 1500;

  private final HttpClient client;
  private final ServiceToken serviceToken;
  private final Set<Replica> awaited = ConcurrentHashMap.newKeySet();

  ReadinessPoller(Vertx vertx, ServiceToken serviceToken) {
    this.client = vertx.createHttpClient(new HttpClientOptions().setConnectTimeout(TIMEOUT_MS));
    this.serviceToken = serviceToken;
  }

  void poll(ReplicaPool pool) {
    for (Replica replica : pool.all()) {
      if (awaited.add(replica)) {
        Health before = replica.health();
        ask(replica)
            .recover(failure -> unanswered(replica, failure))
            .onComplete(done -> awaited.remove(replica))
            .onSuccess(
                reason -> {
                  if (replica.health() != before) {
                    LOG.infof(
                        "%s at %s is %s (%s)",
                        pool.service(), replica.authority(), replica.health(), reason);
                  }
                });
      }
    }
  }

  /** Updates the replica, and tells what it answered. */
  private Future<String> ask(Replica replica) {
    RequestOptions options =
        replica
            .requestOptions()
            .setURI(Routes.READY)
            .putHeader(HttpHeaders.AUTHORIZATION, serviceToken.authorization());
    return client
        .request(options)
        .compose(
            request ->
                request
                    .send()
                    .compose(response -> response.body().map(body -> read(replica, response, body)))
                    .timeout(TIMEOUT_MS, TimeUnit.MILLISECONDS)
                    .onFailure(failure -> request.connection().close()));
  }

  private static String read(Replica replica, HttpClientResponse response, Buffer body) {
    int status = response.statusCode();
    if (status == 200) {
      replica.ready(Json.read(body.getBytes(), Readiness.class).connections());
    } else {
      replica.setHealth(Health.OUT);
    }
    return status == 401 || status == 403 ? "it refuses ATELIER_SERVICE_TOKEN" : "HTTP " + status;
  }

  private static Future<String> unanswered(Replica replica, Throwable failure) {
    if (failure instanceof ConnectException && !(failure instanceof ConnectTimeoutException)) {
      replica.setHealth(Health.ABSENT);
    } else {
      replica.missedPoll();
    }
    return Future.succeededFuture(String.valueOf(failure.getMessage()));
  }
}

package io.atelier.gateway;

import static org.awaitility.Awaitility.await;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Readiness;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.SignIns;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Stands in for one process of an inner service, on loopback. */
final class FakeReplica {
  final List<HttpServerRequest> requests = new CopyOnWriteArrayList<>();
  final List<String> lookups = new CopyOnWriteArrayList<>();
  final List<String> lookupShares = new CopyOnWriteArrayList<>();
  volatile boolean ready;
  volatile int load;

  /** While set, it leaves its polls unanswered. */
  volatile boolean silent;

  volatile Handler<HttpServerRequest> onRequest;
  volatile BiConsumer<String, HttpServerResponse> onLookup;

  private final Vertx vertx;
  private final AtomicInteger polls = new AtomicInteger();
  private final Set<HttpConnection> connections = ConcurrentHashMap.newKeySet();
  private HttpServer server;
  private int port;

  FakeReplica(Vertx vertx) {
    this.vertx = vertx;
    reset();
  }

  void reset() {
    requests.clear();
    lookups.clear();
    lookupShares.clear();
    ready = true;
    load = 0;
    silent = false;
    onRequest = FakeReplica::echo;
    onLookup = FakeReplica::resolve;
    if (server == null) {
      server =
          finished(
              vertx
                  .createHttpServer(new HttpServerOptions().setWebSocketClosingTimeout(0))
                  .connectionHandler(this::track)
                  .requestHandler(this::handle)
                  .listen(port, "127.0.0.1"));
      port = server.actualPort();
    }
  }

  void stop() {
    finished(server.close());
    server = null;
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  boolean isConnected(HttpServerRequest request) {
    return connections.contains(request.connection());
  }

  /** Polls do not overlap, so the second one shows that the gateway has taken in the first. */
  static void awaitSeen(List<FakeReplica> replicas) {
    replicas.forEach(replica -> replica.polls.set(0));
    await().until(() -> replicas.stream().allMatch(replica -> replica.polls.get() >= 2));
  }

  static <T> T finished(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().orTimeout(20, TimeUnit.SECONDS).join();
  }

  private void track(HttpConnection connection) {
    connections.add(connection);
    connection.exceptionHandler(failure -> {}).closeHandler(end -> connections.remove(connection));
  }

  private void handle(HttpServerRequest request) {
    if (!request.path().startsWith(Routes.INTERNAL)) {
      requests.add(request);
      onRequest.handle(request);
    } else if (!FakeUpstreams.SERVICE_TOKEN.accepts(request.getHeader("Authorization"))) {
      requests.add(request);
      request.response().setStatusCode(401).end();
    } else if (request.path().equals(Routes.READY)) {
      if (silent) {
        return;
      }
      polls.incrementAndGet();
      request.response().setStatusCode(ready ? 200 : 503).end(Json.write(new Readiness(load)));
    } else {
      request.bodyHandler(
          body -> {
            String token = Json.read(body.getBytes(), SignIns.Lookup.class).token();
            lookups.add(token);
            lookupShares.add(String.valueOf(request.getHeader(Routes.SHARE_HEADER)));
            onLookup.accept(token, request.response());
          });
    }
  }

  static void resolve(String token, HttpServerResponse response) {
    if (token.startsWith("valid-")) {
      response.end(Json.write(new Identity("user-" + token, "sign-in-" + token)));
    } else {
      response.setStatusCode(401).end();
    }
  }

  static void echo(HttpServerRequest request) {
    if (request.path().endsWith("/ws")) {
      request
          .toWebSocket()
          .onSuccess(socket -> socket.textMessageHandler(socket::writeTextMessage));
    } else {
      request.body().onSuccess(body -> request.response().end(body));
    }
  }
}

package io.atelier.realtime.socket;

import static java.util.Objects.requireNonNullElseGet;

import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.telemetry.RequestTrace;
import io.atelier.protocol.telemetry.RequestTracer;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Answers every failed request on the main port with a problem document. */
@Singleton
final class ProblemResponses {

  /** After the application's routes, and before Quarkus's own pages. */
  private static final int LAST = 5_000;

  private final MeterRegistry registry;

  ProblemResponses(MeterRegistry registry) {
    this.registry = registry;
  }

  void install(@Observes Router router) {
    router.route().order(-1).failureHandler(this::answer);
    router
        .route("/api/v1/workshops/:id/ws")
        .order(LAST)
        .handler(request -> request.fail(UpgradeCheck.notAnUpgrade()));
    router
        .route()
        .order(LAST + 1)
        .handler(request -> request.fail(new Refusal(new Reasons.NotFound("route"))));
  }

  static String requestId(HttpServerRequest request) {
    return requireNonNullElseGet(
        request.getHeader(Routes.REQUEST_ID_HEADER), RequestTracer::newRequestId);
  }

  private void answer(RoutingContext request) {
    Problem problem = Problem.of(refusalOf(request));
    if (request.request().path().endsWith("/ws")) {
      registry.counter("atelier.handshakes.refused", "code", problem.code().wireName()).increment();
    }
    HttpServerResponse response = request.response();
    if (!response.closed() && !response.headWritten()) {
      problem.retryAfterHeader().ifPresent(seconds -> response.putHeader("Retry-After", seconds));
      response
          .setStatusCode(problem.status())
          .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
          .end(Json.write(problem));
    }
  }

  private static Refusal refusalOf(RoutingContext request) {
    if (request.failure() instanceof Refusal refusal) {
      return refusal;
    }
    if (request.statusCode() >= 400 && request.statusCode() < 500) {
      return new Refusal(new Reasons.UnreadableRequest());
    }
    RequestTrace.logFault(requestId(request.request()), request.failure());
    return new Refusal(new Reasons.ServerFault());
  }
}

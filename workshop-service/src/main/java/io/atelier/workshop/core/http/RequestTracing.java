package io.atelier.workshop.core.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.telemetry.RequestTrace;
import io.atelier.protocol.telemetry.RequestTracer;
import io.opentelemetry.api.OpenTelemetry;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Logs and traces each request that has an id. Polls and probes come without one. */
@Singleton
final class RequestTracing {
  /** Where Quarkus leaves the path of the resource that matched, with its parameters unfilled. */
  private static final String ROUTE_KEY = "UrlPathTemplate";

  private final RequestTracer tracer;

  RequestTracing(OpenTelemetry telemetry) {
    tracer = new RequestTracer(telemetry);
  }

  void install(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(this::begin);
  }

  private void begin(RoutingContext routing) {
    HttpServerRequest request = routing.request();
    String requestId = request.getHeader(Routes.REQUEST_ID_HEADER);
    if (requestId != null) {
      RequestTrace trace =
          tracer.serve(requestId, request.getHeader(RequestTracer.TRACE_PARENT_HEADER));
      Context context = requireNonNull(Vertx.currentContext());
      routing.addEndHandler(
          sent ->
              trace.end(
                  request.method().name(),
                  requireNonNullElse(context.getLocal(ROUTE_KEY), "unknown"),
                  sent.succeeded() ? routing.response().getStatusCode() : RequestTrace.UNANSWERED));
    }
    routing.next();
  }
}

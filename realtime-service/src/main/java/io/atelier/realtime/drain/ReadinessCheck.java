package io.atelier.realtime.drain;

import io.atelier.protocol.Json;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Readiness;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Sessions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/**
 * Tells the orchestrator and the gateways whether to send sockets here. Only a drain says no: rooms
 * work without Redis, and keep their sockets without workshop-service.
 */
@Singleton
@org.eclipse.microprofile.health.Readiness
final class ReadinessCheck implements HealthCheck {
  private final Drain drain;
  private final Sessions sessions;
  private final ServiceToken token;

  ReadinessCheck(Drain drain, Sessions sessions, Settings settings) {
    this.drain = drain;
    this.sessions = sessions;
    token = new ServiceToken(settings.serviceToken());
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("accepting sockets").status(!drain.isDraining()).build();
  }

  void install(@Observes Router router) {
    router.get(Routes.READY).handler(this::answer);
  }

  private void answer(RoutingContext request) {
    if (!token.accepts(request.request().getHeader(HttpHeaders.AUTHORIZATION))) {
      throw new Refusal(new Reasons.ServiceTokenRequired());
    }
    drain.refuseIfDraining();
    request
        .response()
        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
        .end(Json.write(new Readiness(sessions.count())));
  }
}

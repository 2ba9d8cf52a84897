package io.atelier.gateway;

import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Exchanges;
import io.atelier.gateway.http.Origins;
import io.atelier.gateway.identity.Authenticator;
import io.atelier.gateway.proxy.ApiProxy;
import io.atelier.gateway.tunnel.UpgradeProxy;
import io.atelier.gateway.tunnel.UpgradeThrottle;
import io.atelier.gateway.web.WebClient;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Takes every request on the public port. Nothing else is routed there. */
@Singleton
final class RequestRouter {
  private final Exchanges exchanges;
  private final Origins origins;
  private final Authenticator authenticator;
  private final ApiProxy api;
  private final UpgradeProxy upgrades;
  private final UpgradeThrottle throttle;
  private final WebClient webClient;

  RequestRouter(
      Exchanges exchanges,
      Origins origins,
      Authenticator authenticator,
      ApiProxy api,
      UpgradeProxy upgrades,
      UpgradeThrottle throttle,
      WebClient webClient) {
    this.exchanges = exchanges;
    this.origins = origins;
    this.authenticator = authenticator;
    this.api = api;
    this.upgrades = upgrades;
    this.throttle = throttle;
    this.webClient = webClient;
  }

  void install(@Observes Router router) {
    router
        .route()
        .order(Integer.MIN_VALUE)
        .handler(this::handle)
        .failureHandler(this::refuseUnroutable);
  }

  private void handle(RoutingContext routing) {
    Exchange exchange = exchanges.open(routing.request());
    try {
      origins.addCorsHeaders(exchange);
      exchanges.admit(exchange);
      dispatch(exchange).onFailure(exchange::fail);
    } catch (RuntimeException e) {
      exchange.fail(e);
    }
  }

  /** The router fails a request by itself when its Host or its target makes no sense. */
  private void refuseUnroutable(RoutingContext routing) {
    exchanges.open(routing.request()).fail(new Refusal(new Reasons.BadHostOrPath()));
  }

  private Future<String> authenticate(Exchange exchange) {
    return authenticator
        .authenticate(exchange)
        .map(
            authorization -> {
              exchanges.admitCaller(exchange);
              return authorization;
            });
  }

  private Future<Void> dispatch(Exchange exchange) {
    return switch (exchange.route()) {
      case MALFORMED -> throw Refusal.invalid("path", new FieldReasons.UnsafePath());
      case UNKNOWN -> throw new Refusal(new Reasons.NothingAtAddress());
      case PAGE -> webClient.serve(exchange);
      case PREFLIGHT -> origins.answerPreflight(exchange);
      case OPEN_API, SSO, API, UPLOAD ->
          authenticate(exchange).compose(authorization -> api.forward(exchange, authorization));
      case SOCKET -> {
        exchange.onFinished(throttle.admit(exchange.share()));
        yield authenticate(exchange)
            .compose(authorization -> upgrades.forward(exchange, authorization));
      }
    };
  }
}

package io.atelier.gateway.proxy;

import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Exchanges;
import io.atelier.gateway.http.PassedHeaders;
import io.atelier.gateway.http.PublicUrl;
import io.atelier.gateway.http.Route;
import io.atelier.gateway.identity.TokenCookie;
import io.atelier.gateway.upstream.UpstreamRequest;
import io.atelier.gateway.upstream.WorkshopService;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.share.ShareNames;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;

/** Forwards one API request, and streams its response back at the client's pace. */
@Singleton
public final class ApiProxy {
  private final WorkshopService workshopService;
  private final Exchanges exchanges;
  private final RequestBodies bodies;
  private final TokenCookie cookie;
  private final PublicUrl publicUrl;

  ApiProxy(
      WorkshopService workshopService,
      Exchanges exchanges,
      RequestBodies bodies,
      TokenCookie cookie,
      PublicUrl publicUrl) {
    this.workshopService = workshopService;
    this.exchanges = exchanges;
    this.bodies = bodies;
    this.cookie = cookie;
    this.publicUrl = publicUrl;
  }

  public Future<Void> forward(Exchange exchange, String authorization) {
    if (exchange.isFinished()) {
      return Future.succeededFuture();
    }
    return callFor(exchange, authorization)
        .compose(workshopService::send)
        .compose(response -> relay(response, exchange));
  }

  private Future<UpstreamRequest> callFor(Exchange exchange, String authorization) {
    HttpMethod method = exchange.request().method();
    MultiMap headers = HttpHeaders.headers().set(HttpHeaders.AUTHORIZATION, authorization);
    exchange.trace().passOn(headers::set);
    PassedHeaders.copy(PassedHeaders.REQUEST, exchange.request().headers()::getAll, headers::add);

    publicUrl.setForwardedHeaders(exchange, headers);
    StateCookies.passIn(exchange, headers);
    if (exchange.route() == Route.UPLOAD && exchange.hasBody()) {
      return Future.succeededFuture(
          new UpstreamRequest(method, exchange.target(), headers, bodies.stream(exchange), false));
    }
    return bodies
        .buffer(exchange)
        .map(body -> countAsJoin(exchange, body, headers))
        .map(
            body ->
                new UpstreamRequest(
                    method,
                    exchange.target(),
                    headers,
                    call ->
                        body.length() == 0 && Route.isRead(method) ? call.end() : call.end(body),
                    RetryPolicy.isSafeToRepeat(method, exchange.path(), headers, body)));
  }

  /** A join names its workshop only in its body, which workshop-service reads after its turn. */
  private Buffer countAsJoin(Exchange exchange, Buffer body, MultiMap headers) {
    if (ShareNames.isJoin(exchange.path(), body.length())) {
      ShareNames.inJoin(body.getBytes())
          .ifPresent(
              code -> {
                exchanges.moveToShare(exchange, code);
                headers.set(Routes.SHARE_HEADER, code);
              });
    }
    return body;
  }

  private Future<Void> relay(HttpClientResponse upstream, Exchange exchange) {
    // Even if the client has gone, a sign-out must reach the cache.
    cookie.update(upstream.headers(), exchange);
    if (exchange.isFinished()) {
      workshopService.discard(upstream);
      return Future.succeededFuture();
    }
    HttpServerResponse response = exchange.response().setStatusCode(upstream.statusCode());
    MultiMap headers = response.headers();
    PassedHeaders.copy(PassedHeaders.RESPONSE, upstream.headers()::getAll, headers::add);
    StateCookies.passOut(exchange, upstream.headers());
    String location = upstream.getHeader(HttpHeaders.LOCATION);
    if (location != null) {
      headers.set(HttpHeaders.LOCATION, publicLocation(location, upstream));
    }
    boolean bodiless = upstream.statusCode() == 204 || upstream.statusCode() == 304;
    response.setChunked(!bodiless && !headers.contains(HttpHeaders.CONTENT_LENGTH));

    exchange.onFinished(
        () -> {
          if (!response.ended()) {
            workshopService.discard(upstream);
          }
        });
    // A response that was cut short must not look whole to the client.
    return upstream
        .pipe()
        .endOnFailure(false)
        .to(response)
        .recover(failure -> exchange.request().connection().close());
  }

  /** A replica knows only its own address, and nothing of the prefix. */
  private String publicLocation(String location, HttpClientResponse upstream) {
    String replica = "http://" + upstream.request().headers().get(HttpHeaders.HOST);
    String path =
        location.startsWith(replica + "/") ? location.substring(replica.length()) : location;
    return path.startsWith("/") ? publicUrl.prefix() + path : path;
  }
}

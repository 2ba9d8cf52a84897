package io.atelier.gateway.http;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.telemetry.RequestTrace;
import io.atelier.protocol.telemetry.RequestTracer;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.handler.codec.DateFormatter;
import io.opentelemetry.api.OpenTelemetry;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Opens, counts and measures the exchanges. Thread-safe. */
@Singleton
public final class Exchanges {
  private final PublicUrl publicUrl;
  private final TrustedProxies proxies;
  private final MeterRegistry meters;
  private final RequestTracer tracer;
  private final SharedLimit inProgress;
  private final PersonalRequests personal;
  private volatile boolean keepAlive = true;

  Exchanges(
      GatewayConfig config, PublicUrl publicUrl, MeterRegistry meters, OpenTelemetry telemetry) {
    this.publicUrl = publicUrl;
    this.proxies = new TrustedProxies(config.trustedProxies().orElse(List.of()));
    this.meters = meters;
    this.tracer = new RequestTracer(telemetry);
    this.inProgress = new SharedLimit("requests", config.limits().gatewayRequests(), meters);
    this.personal = new PersonalRequests(config.limits().requestsPerPerson(), meters);
  }

  public Exchange open(HttpServerRequest request) {
    long startNs = System.nanoTime();
    var peer = (InetSocketAddress) RawChannels.of(request).remoteAddress();
    RequestSource source = proxies.sourceOf(peer.getAddress(), request.isSSL(), request.headers());
    RequestTrace trace = tracer.serve(source.requestId(), source.traceParent());
    var exchange = new Exchange(request.pause(), source, trace, publicUrl);
    exchange.onFinished(() -> record(exchange, System.nanoTime() - startNs));
    exchange
        .response()
        .putHeader(Routes.REQUEST_ID_HEADER, source.requestId())
        .headersEndHandler(end -> finishHeaders(exchange))
        // Vert.x also calls this when the client goes away unanswered.
        .endHandler(end -> exchange.finish());
    if (exchange.response().closed()) {
      exchange.finish();
    }
    return exchange;
  }

  /** Counts the exchange as in progress until it has finished, or refuses it. */
  public void admit(Exchange exchange) {
    if (!inProgress.tryGrow(exchange.share(), 0, 1)) {
      throw new Refusal(new Reasons.TooManyRequests());
    }
    exchange.onFinished(() -> inProgress.release(exchange.share(), 1));
  }

  /** Counts an authenticated exchange as its caller's too, or refuses it. */
  public void admitCaller(Exchange exchange) {
    exchange
        .caller()
        .map(Caller::identity)
        .ifPresent(identity -> personal.admit(exchange, identity.userId()));
  }

  /** Moves an admitted exchange to the share that its body names, or refuses it. */
  public void moveToShare(Exchange exchange, String name) {
    if (exchange.isFinished()) {
      return;
    }
    if (!inProgress.tryGrow(name, 0, 1)) {
      throw new Refusal(new Reasons.TooManyRequests());
    }
    inProgress.release(exchange.share(), 1);
    exchange.nameShare(name);
  }

  public long count() {
    return inProgress.inUse();
  }

  /** From now on, every response asks its client to take the next request elsewhere. */
  public void stopKeepingAlive() {
    keepAlive = false;
  }

  private void finishHeaders(Exchange exchange) {
    SecurityHeaders.addTo(exchange);
    // The web client takes the time from it, since a device's clock may be wrong.
    exchange
        .response()
        .headers()
        .set(HttpHeaders.DATE, DateFormatter.format(Date.from(Instant.now())));
    if (!keepAlive) {
      exchange.response().headers().set(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
    }
  }

  /** Leaves the path out, since it may hold a join code. */
  private void record(Exchange exchange, long elapsedNs) {
    HttpServerResponse response = exchange.response();
    boolean answered = response.ended() || exchange.isUpgraded();
    String status = answered ? Integer.toString(response.getStatusCode()) : "abandoned";
    String route = exchange.route().name().toLowerCase(Locale.ROOT);
    meters
        .timer("atelier.gateway.requests", "route", route, "status", status)
        .record(elapsedNs, TimeUnit.NANOSECONDS);
    exchange
        .trace()
        .end(
            exchange.request().method().name(),
            route,
            answered ? response.getStatusCode() : RequestTrace.UNANSWERED);
  }
}

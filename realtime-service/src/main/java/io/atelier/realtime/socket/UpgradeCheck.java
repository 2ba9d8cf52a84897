package io.atelier.realtime.socket;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Problem;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.telemetry.RequestTrace;
import io.atelier.protocol.telemetry.RequestTracer;
import io.atelier.realtime.runtime.Settings;
import io.opentelemetry.api.OpenTelemetry;
import io.quarkus.arc.All;
import io.quarkus.websockets.next.HttpUpgradeCheck;
import io.quarkus.websockets.next.UserData.TypedKey;
import io.smallrye.mutiny.Uni;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Takes each request for a socket through the {@link HandshakeStep}s. A refusal fails the check,
 * rather than rejecting it, because only {@link ProblemResponses} can give it a body.
 */
@Singleton
final class UpgradeCheck implements HttpUpgradeCheck {
  /** What the check leaves for the endpoint to run once the upgrade is done. */
  static final TypedKey<Runnable> ON_OPEN = new TypedKey<>("opening");

  /** Set by {@link #ON_OPEN}, unless the socket was dismissed. */
  static final TypedKey<Session> SESSION = new TypedKey<>("session");

  private static final Set<String> UPGRADE_HEADERS =
      Set.of("host", "connection", "upgrade", "sec-websocket-key", "sec-websocket-version");

  private final List<HandshakeStep> steps;
  private final Sessions sessions;
  private final SocketOptions options;
  private final RequestTracer tracer;

  UpgradeCheck(
      @All List<HandshakeStep> steps,
      Sessions sessions,
      Settings settings,
      OpenTelemetry telemetry) {
    this.steps = steps;
    this.sessions = sessions;
    options = SocketOptions.of(settings);
    tracer = new RequestTracer(telemetry);
  }

  static Refusal notAnUpgrade() {
    return new Refusal(new Reasons.WebSocketRequired());
  }

  @Override
  public Uni<CheckResult> perform(HttpUpgradeContext upgrade) {
    HttpServerRequest request = upgrade.httpRequest();
    if (!isUpgrade(request)) {
      return Uni.createFrom().failure(notAnUpgrade());
    }
    RequestTrace trace =
        tracer.serve(
            ProblemResponses.requestId(request),
            request.getHeader(RequestTracer.TRACE_PARENT_HEADER));
    Handshake handshake =
        new Handshake(
            request,
            upgrade.pathParam("id"),
            offerIn(request).isPresent() ? options.compressor() : null);
    Context context = Vertx.currentContext();
    Future<Void> passed = Future.succeededFuture();
    for (HandshakeStep step : steps) {
      passed = passed.compose(unused -> completingOn(context, step.apply(handshake)));
    }
    Future<CheckResult> result =
        passed
            .transform(outcome -> conclude(upgrade, handshake, outcome))
            .andThen(outcome -> trace.end("GET", "/api/v1/workshops/{id}/ws", statusOf(outcome)));
    return Uni.createFrom().emitter(emitter -> result.onComplete(emitter::complete, emitter::fail));
  }

  private Future<CheckResult> conclude(
      HttpUpgradeContext upgrade, Handshake handshake, AsyncResult<Void> outcome) {
    Runnable release = handshake.release();
    RawChannel raw = new RawChannel(handshake.request());
    if (!raw.channel().isActive()) {
      release.run();
      return Future.failedFuture(new Refusal(new Reasons.ClientGone()));
    }
    if (outcome.succeeded()) {
      SocketConnection connection = installHandlers(raw, handshake.request());
      connection.onClosed(reason -> release.run());
      return permit(
          upgrade, () -> upgrade.userData().put(SESSION, sessions.open(handshake, connection)));
    }
    release.run();
    if (outcome.cause() instanceof Dismissal dismissal) {
      SocketConnection connection = installHandlers(raw, handshake.request());
      return permit(upgrade, () -> sessions.dismiss(connection, dismissal.code()));
    }
    return Future.failedFuture(outcome.cause());
  }

  private static int statusOf(AsyncResult<CheckResult> outcome) {
    if (outcome.succeeded()) {
      return 101;
    }
    return outcome.cause() instanceof Refusal refusal ? Problem.of(refusal).status() : 500;
  }

  private Optional<DeflateOffer> offerIn(HttpServerRequest request) {
    return DeflateOffer.in(request.headers().getAll(DeflateOffer.HEADER), options.maxMessageBytes())
        .filter(acceptable -> options.compressor() != null);
  }

  private SocketConnection installHandlers(RawChannel raw, HttpServerRequest request) {
    Optional<DeflateOffer> offer = offerIn(request);
    offer.ifPresent(raw::insert);
    // The framework keeps two copies of the headers for as long as the socket lives.
    request.headers().names().stream()
        .filter(name -> !UPGRADE_HEADERS.contains(name.toLowerCase(Locale.ROOT)))
        .toList()
        .forEach(request.headers()::remove);
    SocketConnection connection =
        new SocketConnection(
            raw.channel(), options, offer.isPresent() ? options.compressor() : null);
    raw.insert(new FrameValidator(connection, options));
    raw.insert(connection);
    return connection;
  }

  private static Future<CheckResult> permit(HttpUpgradeContext upgrade, Runnable onOpen) {
    upgrade.userData().put(ON_OPEN, onOpen);
    return Future.succeededFuture(CheckResult.permitUpgradeSync());
  }

  private static boolean isUpgrade(HttpServerRequest request) {
    String connection = requireNonNullElse(request.getHeader(HttpHeaders.CONNECTION), "");
    return request.method().equals(HttpMethod.GET)
        && connection.toLowerCase(Locale.ROOT).contains("upgrade")
        && "websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))
        && "13".equals(request.getHeader("Sec-WebSocket-Version"));
  }

  private static Future<Void> completingOn(Context context, Future<Void> step) {
    if (step.isComplete()) {
      return step.succeeded() ? Future.succeededFuture() : Future.failedFuture(step.cause());
    }
    Promise<Void> promise = Promise.promise();
    step.onComplete(outcome -> context.runOnContext(unused -> promise.handle(outcome)));
    return promise.future();
  }
}

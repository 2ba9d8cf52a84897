package io.atelier.gateway.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.share.ShareNames;
import io.atelier.protocol.telemetry.RequestTrace;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request and its response. It belongs to the event loop of the client's connection. */
public final class Exchange {

  /** Closing on a client that is still sending would reset the connection and lose our answer. */
  private static final Duration DISCARD_TIME = Duration.ofSeconds(5);

  private final HttpServerRequest request;
  private final Context context = requireNonNull(Vertx.currentContext());
  private final RequestSource source;
  private final RequestTrace trace;
  private final boolean secure;
  private final String path;
  private final Route route;
  private final List<Runnable> onFinished = new ArrayList<>();
  private @Nullable Caller caller;
  private @Nullable String shareName;
  private boolean finished;
  private boolean upgraded;

  Exchange(
      HttpServerRequest request, RequestSource source, RequestTrace trace, PublicUrl publicUrl) {
    this.request = request;
    this.source = source;
    this.trace = trace;
    this.secure = source.secure() || publicUrl.isSecure();
    this.path = publicUrl.strip(requireNonNullElse(request.path(), ""));
    this.route = Route.of(request.method(), path);
    this.shareName = ShareNames.inPath(path).orElse(null);
  }

  public HttpServerRequest request() {
    return request;
  }

  public HttpServerResponse response() {
    return request.response();
  }

  public Context context() {
    return context;
  }

  public RequestSource source() {
    return source;
  }

  public RequestTrace trace() {
    return trace;
  }

  /** Whether the browser is known to use TLS. */
  public boolean isSecure() {
    return secure;
  }

  /** Empty until the request is authenticated. */
  public Optional<Caller> caller() {
    return Optional.ofNullable(caller);
  }

  public void authenticated(Caller found) {
    caller = found;
  }

  public Route route() {
    return route;
  }

  /** The workshop or the join code that it is for, as far as that is known. */
  public Optional<String> shareName() {
    return Optional.ofNullable(shareName);
  }

  void nameShare(String name) {
    shareName = name;
  }

  /**
   * Its key in a {@link SharedLimit}. A room's upgrades count apart, so reads cannot shut them out.
   */
  public String share() {
    if (shareName == null) {
      return route == Route.PAGE ? "/pages" : "/other";
    }
    return route == Route.SOCKET ? shareName + "/ws" : shareName;
  }

  /** Not decoded, and without the public prefix. */
  public String path() {
    return path;
  }

  /** The path and query to ask an inner service for. */
  public String target() {
    return request.query() == null ? path : path + "?" + request.query();
  }

  public boolean hasBody() {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    return request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
        || (length != null && !length.equals("0"));
  }

  /** Whether it has been answered, upgraded, or abandoned by its client. */
  public boolean isFinished() {
    return finished;
  }

  /** Runs the action exactly once, at once if the exchange has finished already. */
  public void onFinished(Runnable action) {
    if (finished) {
      action.run();
    } else {
      onFinished.add(action);
    }
  }

  /** Ends the exchange because its connection has become a tunnel. */
  public void upgraded() {
    upgraded = true;
    response().setStatusCode(101);
    finish();
  }

  public boolean isUpgraded() {
    return upgraded;
  }

  void finish() {
    if (finished) {
      return;
    }
    finished = true;
    onFinished.forEach(Runnable::run);
    if (hasBody() && !request.isEnded()) {
      discardBody();
    }
  }

  private void discardBody() {
    long timer = context.owner().setTimer(DISCARD_TIME.toMillis(), id -> abort());
    request.handler(null).endHandler(end -> context.owner().cancelTimer(timer)).resume();
  }

  private void abort() {
    request.connection().close();
  }

  /** Answers with a problem document or, if that is too late, breaks the response off. */
  public void fail(Throwable failure) {
    if (finished || response().closed()) {
      return;
    }
    if (response().headWritten()) {
      abort();
    } else if (failure instanceof Refusal refusal) {
      refuse(refusal);
    } else {
      RequestTrace.logFault(source.requestId(), failure);
      refuse(new Refusal(new Reasons.ServerFault()));
    }
  }

  private void refuse(Refusal refusal) {
    Problem problem = Problem.of(refusal);
    HttpServerResponse response = response().setStatusCode(problem.status());
    problem.retryAfterHeader().ifPresent(seconds -> response.putHeader("Retry-After", seconds));
    if (refusal.code() == ErrorCode.UNAUTHENTICATED) {
      response.putHeader("WWW-Authenticate", "Bearer");
    }
    if (refusal.code() == ErrorCode.TOO_LARGE || request.headers().contains(HttpHeaders.EXPECT)) {
      // The rest of the body may never come, so the connection cannot carry another request.
      response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
    }
    response.putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE).end(Json.write(problem));
  }
}

package io.atelier.realtime.upstream;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.Heads;
import io.atelier.protocol.internal.JointBatch;
import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.Presence;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.atelier.protocol.internal.SignIns;
import io.atelier.protocol.telemetry.RequestTrace;
import io.atelier.protocol.telemetry.RequestTracer;
import io.atelier.realtime.hub.Background;
import io.atelier.realtime.hub.WorkshopApi;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.OutageLog;
import io.atelier.realtime.runtime.Settings;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calls workshop-service, on the terms of {@link WorkshopApi}. Every internal route is safe to
 * repeat, so a call that fails is tried on the next replica. One that is refused for overload is
 * not.
 */
@Singleton
public final class WorkshopClient implements WorkshopApi {
  /** A little over the time in which workshop-service gives up on its database. */
  private static final Duration WORK_TIMEOUT = Duration.ofSeconds(5);

  private static final Duration POLL_TIMEOUT = Duration.ofSeconds(2);

  /** After this, the caller is better served by a refusal than by one more try. */
  private static final long RETRY_WITHIN_MS = 3_000;

  private static final int MAX_TRIES = 3;

  /**
   * A room has one call of each kind in flight, so it takes one for its commands and four for
   * reads. With this many, rooms wait in workshop-service, where they take turns, and not here.
   */
  private static final int CONNECTIONS = 128;

  /** Parsing a larger answer is no work for the control loop. */
  private static final int INLINE_BYTES = 64 << 10;

  private final ControlLoop control;
  private final Background background;
  private final Replicas replicas;
  private final HttpPool commands;
  private final HttpPool reads;
  private final HttpPool polls;
  private final RequestTracer tracer;
  private final Counter failures;
  private final OutageLog outage = new OutageLog("workshop-service");

  WorkshopClient(
      Vertx vertx,
      ControlLoop control,
      Background background,
      Replicas replicas,
      Settings settings,
      MeterRegistry registry,
      OpenTelemetry telemetry) {
    this.control = control;
    this.background = background;
    this.replicas = replicas;
    ServiceToken token = new ServiceToken(settings.serviceToken());
    commands = new HttpPool(vertx, token, CONNECTIONS, WORK_TIMEOUT);
    reads = new HttpPool(vertx, token, CONNECTIONS, WORK_TIMEOUT);
    polls = new HttpPool(vertx, token, 4, POLL_TIMEOUT);
    tracer = new RequestTracer(telemetry);
    failures = registry.counter("atelier.workshop.calls.failed");
  }

  @Override
  public Future<Admissions> admit(String workshopId, Admissions.Request request) {
    return tracedCall(reads, Routes.ADMISSIONS, workshopId, request, Admissions.class);
  }

  @Override
  public Future<CommandBatch.Replies> submit(String workshopId, CommandBatch batch) {
    return tracedCall(commands, Routes.COMMANDS, workshopId, batch, CommandBatch.Replies.class);
  }

  @Override
  public Future<JointBatch.Replies> submitJointly(JointBatch batch) {
    return tracedCall(commands, Routes.JOINT_COMMANDS, "", batch, JointBatch.Replies.class);
  }

  @Override
  public Future<EventPage> events(String workshopId, long after, int limit) {
    String path = Routes.of(Routes.EVENTS, workshopId) + "?after=" + after + "&limit=" + limit;
    return call(reads, path, null, EventPage.class);
  }

  @Override
  public Future<Presence> presence(String workshopId) {
    return call(reads, Routes.of(Routes.PRESENCE, workshopId), null, Presence.class);
  }

  public Future<Heads> heads(List<String> workshopIds) {
    return call(polls, Routes.HEADS, new Heads.Request(workshopIds), Heads.class);
  }

  public Future<SignIns.Ended> endedSignIns(long withinMs) {
    return call(polls, Routes.ENDED_SIGN_INS + "?within_ms=" + withinMs, null, SignIns.Ended.class);
  }

  /** A complete report can name every person on the node, so it has the longer timeout. */
  public Future<NodeReport.Response> report(NodeReport report) {
    HttpPool pool = report.complete() ? reads : polls;
    return call(pool, Routes.NODE_REPORTS, report, NodeReport.Response.class);
  }

  /** A call on behalf of clients, which is logged and traced. The node's own polls are not. */
  private <T> Future<T> tracedCall(
      HttpPool pool, String route, String workshopId, Object request, Class<T> type) {
    RequestTrace trace = tracer.call();
    return call(pool, Routes.of(route, workshopId), request, type, trace)
        .andThen(outcome -> trace.end("POST", route, statusOf(outcome)));
  }

  private static int statusOf(AsyncResult<?> outcome) {
    if (outcome.succeeded()) {
      return 200;
    }
    return outcome.cause() instanceof Refusal refusal
        ? Problem.of(refusal).status()
        : RequestTrace.UNANSWERED;
  }

  private <T> Future<T> call(HttpPool pool, String path, @Nullable Object request, Class<T> type) {
    return call(pool, path, request, type, null);
  }

  private <T> Future<T> call(
      HttpPool pool,
      String path,
      @Nullable Object request,
      Class<T> type,
      @Nullable RequestTrace trace) {
    Buffer body = request == null ? null : Buffer.buffer(Json.write(request));
    List<InetSocketAddress> order = replicas.inOrder();
    if (order.size() == 1) {
      // A kept connection may have died with a replica that has since come back.
      order.add(order.get(0));
    }
    Function<InetSocketAddress, Future<T>> attempt =
        replica ->
            control
                .onLoop(pool.send(replica, path, body, trace))
                .onFailure(failure -> replicas.markUnready(replica))
                .compose(response -> read(path, response, type));
    return tryEach(
        order.stream().limit(MAX_TRIES).iterator(), attempt, control.nowMs() + RETRY_WITHIN_MS);
  }

  private <T> Future<T> tryEach(
      Iterator<InetSocketAddress> order,
      Function<InetSocketAddress, Future<T>> attempt,
      long lastTryMs) {
    if (!order.hasNext() || control.nowMs() > lastTryMs) {
      return unavailable();
    }
    return attempt
        .apply(order.next())
        .recover(
            failure -> {
              if (failure instanceof Refusal) {
                return Future.failedFuture(failure);
              }
              failures.increment();
              outage.failed(failure);
              // "Overloaded" says that nothing changed, but the try that failed may have committed.
              return tryEach(order, attempt, lastTryMs)
                  .compose(
                      answer ->
                          ShedReplies.containsOverloaded(answer)
                              ? unavailable()
                              : Future.succeededFuture(answer),
                      next ->
                          next instanceof Refusal refusal && refusal.code() == ErrorCode.OVERLOADED
                              ? unavailable()
                              : Future.failedFuture(next));
            });
  }

  private static <T> Future<T> unavailable() {
    return Future.failedFuture(new Refusal(new Reasons.WorkshopServiceAway()));
  }

  private <T> Future<T> read(String path, HttpPool.Response response, Class<T> type) {
    return switch (response.status()) {
      case 200 -> parse(response.body(), type).onSuccess(answer -> outage.succeeded());
      case 404 -> throw notFound(path, response.body());
      case 410 -> throw new Refusal(new Reasons.EventsGone());
      case 503 ->
          throw ShedReplies.overloadIn(response.body().getBytes())
              .orElseThrow(() -> new IllegalStateException("it answered 503"));
      case 401 -> throw new IllegalStateException("it does not accept ATELIER_SERVICE_TOKEN");
      default -> throw new IllegalStateException("it answered " + response.status());
    };
  }

  private <T> Future<T> parse(Buffer body, Class<T> type) {
    return body.length() <= INLINE_BYTES
        ? Future.succeededFuture(Json.read(body.getBytes(), type))
        : background.call(() -> Json.read(body.getBytes(), type));
  }

  /**
   * A proxy answers 404 too, and so does a replica of another version for a route that it lacks.
   * Either is a failed try: taken for a deleted workshop, it would close the room for good.
   */
  private static RuntimeException notFound(String path, Buffer body) {
    if (path.equals(Routes.JOINT_COMMANDS)) {
      // It names no workshop, and the caller falls back on each room's own route.
      return new Refusal(new Reasons.NotFound("route"));
    }
    return WorkshopGone.isSaidBy(body.getBytes())
        ? new Refusal(new Reasons.NotFound("workshop"))
        : new IllegalStateException("it answered 404, but not of the workshop");
  }
}

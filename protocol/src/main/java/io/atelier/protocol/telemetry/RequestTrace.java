package io.atelier.protocol.telemetry;

import io.atelier.protocol.internal.Routes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.Level;
import org.jspecify.annotations.Nullable;

/**
 * One service's part in one request, which becomes a log line and a span where those are turned on.
 * It is never told a path, a query or a body, so neither can hold a join code or what people wrote.
 */
public final class RequestTrace {
  /** The status of a request that got no whole answer. */
  public static final int UNANSWERED = 0;

  static final String LOG_NAME = "io.atelier.request";

  private static final Logger LOG = Logger.getLogger(LOG_NAME);
  private static final String REQUEST_ID = "request_id";

  private final String requestId;
  private final Span span;
  private final long startNs = System.nanoTime();

  RequestTrace(String requestId, Span span) {
    this.requestId = requestId;
    this.span = span;
  }

  /** Logs a fault that nobody foresaw, under its request's id. */
  public static void logFault(String requestId, Throwable fault) {
    write(Level.ERROR, "A request failed", Map.of(REQUEST_ID, requestId), fault);
  }

  public static void logWarning(String requestId, String message) {
    write(Level.WARN, message, Map.of(REQUEST_ID, requestId), null);
  }

  /** Sets the headers by which the next service joins this request. */
  public void passOn(BiConsumer<String, String> headers) {
    headers.accept(Routes.REQUEST_ID_HEADER, requestId);
    if (span.getSpanContext().isValid()) {
      W3CTraceContextPropagator.getInstance()
          .inject(
              Context.root().with(span),
              null,
              (unused, name, value) -> headers.accept(name, value));
    }
  }

  /** The route is a template or a kind of route, never the path that was asked for. */
  public void end(String method, String route, int status) {
    if (span.isRecording()) {
      span.updateName(method + " " + route)
          .setAttribute("http.request.method", method)
          .setAttribute("http.route", route)
          .setAttribute(REQUEST_ID, requestId);
      if (status != UNANSWERED) {
        span.setAttribute("http.response.status_code", status);
      }
      if (status == UNANSWERED || status >= 500) {
        span.setStatus(StatusCode.ERROR);
      }
      span.end();
    }
    if (LOG.isLoggable(Level.INFO)) {
      log(method, route, status == UNANSWERED ? "unanswered" : Integer.toString(status));
    }
  }

  private void log(String method, String route, String status) {
    String ms = Long.toString(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs));
    Map<String, String> fields =
        new HashMap<>(
            Map.of(
                REQUEST_ID,
                requestId,
                "method",
                method,
                "route",
                route,
                "status",
                status,
                "duration_ms",
                ms));
    if (span.getSpanContext().isSampled()) {
      fields.put("trace_id", span.getSpanContext().getTraceId());
    }
    write(Level.INFO, method + " " + route + ": " + status + " in " + ms + " ms", fields, null);
  }

  /**
   * The fields go on the record: Quarkus's MDC drops what is put in it outside a request's context.
   */
  private static void write(
      Level level, String message, Map<String, String> fields, @Nullable Throwable fault) {
    var line =
        new ExtLogRecord(
            level, message, ExtLogRecord.FormatStyle.NO_FORMAT, RequestTrace.class.getName());
    line.setLoggerName(LOG_NAME);
    line.setMdc(fields);
    line.setThrown(fault);
    LOG.log(line);
  }
}

package io.atelier.protocol.telemetry;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Begins {@link RequestTrace}s. Thread-safe. */
public final class RequestTracer {
  /** The W3C header that names the caller's span. */
  public static final String TRACE_PARENT_HEADER = "traceparent";

  private static final TextMapGetter<String> ONLY_PARENT =
      new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceParent) {
          return List.of(TRACE_PARENT_HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String traceParent, String header) {
          return header.equals(TRACE_PARENT_HEADER) ? traceParent : null;
        }
      };

  /** Absent while tracing is off, since a disabled SDK still builds the spans that it drops. */
  private final @Nullable Tracer tracer;

  public RequestTracer(OpenTelemetry telemetry) {
    boolean off = ConfigProvider.getConfig().getValue(TelemetrySettings.TRACING_OFF, Boolean.class);
    tracer = off ? null : telemetry.getTracer("io.atelier");
  }

  public static String newRequestId() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  /** For a request that has come in. A parent that cannot be read counts as none. */
  public RequestTrace serve(String requestId, @Nullable String traceParent) {
    return new RequestTrace(requestId, span(SpanKind.SERVER, traceParent));
  }

  /** For a request that begins in this service. */
  public RequestTrace call() {
    return new RequestTrace(newRequestId(), span(SpanKind.CLIENT, null));
  }

  private Span span(SpanKind kind, @Nullable String traceParent) {
    if (tracer == null) {
      return Span.getInvalid();
    }
    Context parent =
        W3CTraceContextPropagator.getInstance().extract(Context.root(), traceParent, ONLY_PARENT);
    return tracer.spanBuilder("request").setSpanKind(kind).setParent(parent).startSpan();
  }
}

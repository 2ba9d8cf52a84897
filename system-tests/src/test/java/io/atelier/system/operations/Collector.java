package io.atelier.system.operations;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.atelier.system.harness.Waits;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A stand-in for an OpenTelemetry collector, which takes OTLP over HTTP and keeps every span. */
final class Collector implements AutoCloseable {
  /** A span, the service that sent it, and the API key that it came with. */
  record Exported(String service, Span span, String apiKey) {
    String attribute(String key) {
      return valueOf(span.getAttributesList(), key);
    }

    Instant start() {
      return Instant.ofEpochSecond(0, span.getStartTimeUnixNano());
    }

    String traceId() {
      return HexFormat.of().formatHex(span.getTraceId().toByteArray());
    }

    boolean isChildOf(Exported parent) {
      return traceId().equals(parent.traceId())
          && span.getParentSpanId().equals(parent.span.getSpanId());
    }
  }

  private final HttpServer server;
  private final List<Exported> spans = new CopyOnWriteArrayList<>();
  private volatile boolean failing;

  Collector() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/v1/traces", this::receive);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** While it fails, it still keeps what it is sent. */
  void fail(boolean on) {
    failing = on;
  }

  List<Exported> spans() {
    return List.copyOf(spans);
  }

  Exported await(String service, Predicate<Exported> wanted) {
    return Waits.eventually("a span from " + service)
        .until(
            () ->
                spans.stream()
                    .filter(one -> one.service.equals(service))
                    .filter(wanted)
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private void receive(HttpExchange exchange) throws IOException {
    String apiKey = String.valueOf(exchange.getRequestHeaders().getFirst("api-key"));
    for (ResourceSpans resource :
        ExportTraceServiceRequest.parseFrom(exchange.getRequestBody()).getResourceSpansList()) {
      String service = valueOf(resource.getResource().getAttributesList(), "service.name");
      resource.getScopeSpansList().stream()
          .flatMap(scope -> scope.getSpansList().stream())
          .forEach(span -> spans.add(new Exported(service, span, apiKey)));
    }
    exchange.sendResponseHeaders(failing ? 503 : 200, -1);
    exchange.close();
  }

  private static String valueOf(List<KeyValue> attributes, String key) {
    return attributes.stream()
        .filter(attribute -> attribute.getKey().equals(key))
        .map(attribute -> attribute.getValue().getStringValue())
        .findFirst()
        .orElse("");
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

package io.atelier.protocol.telemetry;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Checks Atelier's settings for logs and traces, and translates them into Quarkus's. */
public final class TelemetrySettings implements ConfigSourceFactory {
  static final String TRACING_OFF = "quarkus.otel.sdk.disabled";

  /** Above application.properties and below the environment, where QUARKUS_ variables still win. */
  private static final int ORDINAL = 260;

  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    Map<String, String> properties =
        translate(
            name ->
                Optional.ofNullable(
                        context.getValue(name.toLowerCase(Locale.ROOT).replace('_', '.')))
                    .map(ConfigValue::getValue)
                    .map(String::strip)
                    .filter(value -> !value.isEmpty()));
    return List.of(new PropertiesConfigSource(properties, "Atelier's telemetry settings", ORDINAL));
  }

  static Map<String, String> translate(Function<String, Optional<String>> settings) {
    Map<String, String> properties = new HashMap<>();
    boolean json = oneOf(settings, "ATELIER_LOG_FORMAT", "text", "json").equals("json");
    properties.put("quarkus.log.console.json.enabled", Boolean.toString(json));
    boolean requests = oneOf(settings, "ATELIER_LOG_REQUESTS", "false", "true").equals("true");
    properties.put(
        "quarkus.log.category.\"" + RequestTrace.LOG_NAME + "\".level", requests ? "INFO" : "WARN");

    Optional<String> endpoint = settings.apply("ATELIER_OTLP_ENDPOINT");
    properties.put(TRACING_OFF, Boolean.toString(endpoint.isEmpty()));
    endpoint.ifPresent(url -> properties.put("quarkus.otel.exporter.otlp.endpoint", checked(url)));
    properties.put(
        "quarkus.otel.exporter.otlp.protocol",
        oneOf(settings, "ATELIER_OTLP_PROTOCOL", "http/protobuf", "grpc"));
    settings
        .apply("ATELIER_OTLP_HEADERS")
        .ifPresent(headers -> properties.put("quarkus.otel.exporter.otlp.headers", headers));
    String ratio = settings.apply("ATELIER_TRACE_RATIO").orElse("1");
    if (!ratio.matches("0(\\.\\d+)?|1(\\.0+)?")) {
      throw new IllegalStateException("Set ATELIER_TRACE_RATIO to a number from 0 to 1.");
    }
    properties.put("quarkus.otel.traces.sampler.arg", ratio);
    return properties;
  }

  private static String oneOf(
      Function<String, Optional<String>> settings, String name, String usual, String other) {
    String value = settings.apply(name).orElse(usual).toLowerCase(Locale.ROOT);
    if (!value.equals(usual) && !value.equals(other)) {
      throw new IllegalStateException("Set %s to %s or %s.".formatted(name, usual, other));
    }
    return value;
  }

  private static String checked(String endpoint) {
    String advice = "Set ATELIER_OTLP_ENDPOINT to an address like http://collector:4318.";
    try {
      if (!endpoint.matches("https?://.+") || new URI(endpoint).getHost() == null) {
        throw new IllegalStateException(advice);
      }
      return endpoint;
    } catch (URISyntaxException e) {
      throw new IllegalStateException(advice, e);
    }
  }
}

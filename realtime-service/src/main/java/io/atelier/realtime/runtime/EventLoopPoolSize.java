package io.atelier.realtime.runtime;

import io.quarkus.vertx.VertxOptionsCustomizer;
import io.vertx.core.VertxOptions;
import jakarta.inject.Singleton;

/** Quarkus makes two event loops for a single core, where they would only displace each other. */
@Singleton
final class EventLoopPoolSize implements VertxOptionsCustomizer {
  @Override
  public void accept(VertxOptions options) {
    options.setEventLoopPoolSize(
        Math.min(options.getEventLoopPoolSize(), Runtime.getRuntime().availableProcessors()));
  }
}

package io.atelier.realtime.socket;

import io.atelier.realtime.runtime.Settings;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;

/** Sets what Quarkus has no setting for, or one that must follow ours. */
@Singleton
final class ServerOptions implements HttpServerOptionsCustomizer {
  private final int maxMessageBytes;

  ServerOptions(Settings settings) {
    maxMessageBytes = SocketOptions.of(settings).maxMessageBytes();
  }

  @Override
  public void customizeHttpServer(HttpServerOptions options) {
    options
        .setMaxWebSocketFrameSize(maxMessageBytes)
        .setMaxWebSocketMessageSize(maxMessageBytes)
        // It would give each socket a compressor, and inflate without a cap.
        .setPerFrameWebSocketCompressionSupported(false);
  }

  @Override
  public void customizeHttpsServer(HttpServerOptions options) {
    customizeHttpServer(options);
  }
}

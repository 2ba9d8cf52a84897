package io.atelier.realtime.access;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.quarkus.runtime.Startup;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;

/** Takes the caller's identity only from the JWT that the gateway signed. */
@Singleton
@Startup
@Priority(HandshakeStep.AUTHENTICATION)
final class Authentication implements HandshakeStep {
  private final CallerTokens tokens;

  Authentication(Settings settings) {
    tokens = new CallerTokens(settings.identityKey());
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    handshake.authenticated(
        tokens
            .verify(handshake.request().getHeader(HttpHeaders.AUTHORIZATION))
            .map(Caller::identity)
            .orElseThrow(() -> new Refusal(new Reasons.SignInRequired())));
    return Future.succeededFuture();
  }
}

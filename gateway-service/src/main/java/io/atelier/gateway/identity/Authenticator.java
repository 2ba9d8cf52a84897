package io.atelier.gateway.identity;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Origins;
import io.atelier.gateway.http.Route;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.Identity;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a request may be forwarded, and as whom. */
@Singleton
public final class Authenticator {
  private final SignInCache signIns;
  private final Origins origins;
  private final FormerUsersCookie formerUsers;
  private final CallerTokens callerTokens;

  Authenticator(
      GatewayConfig config, SignInCache signIns, Origins origins, FormerUsersCookie formerUsers) {
    this.formerUsers = formerUsers;
    this.signIns = signIns;
    this.origins = origins;
    this.callerTokens = new CallerTokens(config.identityKey());
  }

  /** Gives the Authorization header for the inner service, or fails with a {@link Refusal}. */
  public Future<String> authenticate(Exchange exchange) {
    Optional<Credential> credential = Credential.of(exchange.request());
    boolean hasSideEffects =
        exchange.route() == Route.SOCKET || !Route.isRead(exchange.request().method());
    // This covers requests without a cookie too, or a page could sign its visitors in as its
    // author.
    if (hasSideEffects
        && credential.filter(Credential::explicit).isEmpty()
        && origins.isForeign(exchange)) {
      return Future.failedFuture(Origins.refusal());
    }
    return credential
        .map(offered -> signIns.resolve(offered.token(), exchange))
        .orElseGet(() -> Future.succeededFuture(Optional.empty()))
        .map(identity -> sign(exchange, identity.orElse(null)));
  }

  private String sign(Exchange exchange, @Nullable Identity identity) {
    if (identity == null && exchange.route() != Route.OPEN_API && exchange.route() != Route.SSO) {
      throw new Refusal(new Reasons.SignInRequired());
    }
    var caller =
        new Caller(
            identity,
            exchange.source().address(),
            formerUsers.read(exchange.request()),
            BrowserCookie.read(exchange.request()));
    exchange.authenticated(caller);
    return callerTokens.authorization(caller, Instant.now());
  }
}

package io.atelier.gateway.identity;

import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Origins;
import io.atelier.gateway.http.PublicUrl;
import io.atelier.gateway.http.Route;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.vertx.core.MultiMap;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Sets and clears the cookie when workshop-service says that a sign-in began or ended. */
@Singleton
public final class TokenCookie {
  private static final Duration LIFETIME = Duration.ofDays(30);

  private final SignInCache signIns;
  private final Origins origins;
  private final FormerUsersCookie formerUsers;
  private final String path;

  TokenCookie(
      SignInCache signIns, Origins origins, FormerUsersCookie formerUsers, PublicUrl publicUrl) {
    this.formerUsers = formerUsers;
    this.signIns = signIns;
    this.origins = origins;
    this.path = publicUrl.prefix() + "/";
  }

  public void update(MultiMap upstreamHeaders, Exchange exchange) {
    boolean signedOut = upstreamHeaders.contains(Routes.SIGNED_OUT_HEADER);
    if (signedOut) {
      Credential.of(exchange.request()).map(Credential::token).ifPresent(signIns::forget);
    }
    String newToken = upstreamHeaders.get(Routes.SIGNED_IN_HEADER);
    if (newToken != null) {
      String identity = upstreamHeaders.get(Routes.IDENTITY_HEADER);
      if (identity != null) {
        signIns.remember(newToken, Json.read(identity, Identity.class));
      }
      set(exchange, Credential.COOKIE, newToken, LIFETIME);
    } else if (signedOut) {
      set(exchange, Credential.COOKIE, "", Duration.ZERO);
    } else if (upstreamHeaders.contains(Routes.RENEWED_HEADER)) {
      Credential.of(exchange.request())
          .filter(credential -> !credential.explicit())
          .ifPresent(cookie -> set(exchange, Credential.COOKIE, cookie.token(), LIFETIME));
    }
    if (newToken != null || upstreamHeaders.contains(Routes.REMEMBER_USER_HEADER)) {
      exchange
          .caller()
          .ifPresent(
              caller -> remember(upstreamHeaders.getAll(Routes.GUEST_HEADER), caller, exchange));
    }
    String browserId = upstreamHeaders.get(Routes.BROWSER_HEADER);
    if (browserId != null) {
      set(exchange, BrowserCookie.NAME, browserId, BrowserCookie.LIFETIME);
    }
  }

  /** A guest is listed as they sign in, since their sign-in may be ended from somewhere else. */
  private void remember(List<String> newGuestIds, Caller caller, Exchange exchange) {
    List<String> userIds = new ArrayList<>(newGuestIds);
    Identity identity = caller.identity();
    if (identity != null) {
      userIds.add(identity.userId());
    }
    if (!userIds.isEmpty()) {
      set(
          exchange,
          FormerUsersCookie.NAME,
          formerUsers.valueWith(userIds, caller.formerUserIds()),
          LIFETIME);
    }
  }

  private void set(Exchange exchange, String name, String value, Duration lifetime) {
    // Single sign-on returns from another site, and has its state cookie against forgery.
    if (exchange.route() != Route.SSO && origins.isForeign(exchange)) {
      return;
    }
    Cookie cookie =
        Cookie.cookie(name, value)
            .setPath(path)
            .setMaxAge(lifetime.toSeconds())
            .setSecure(exchange.isSecure())
            .setSameSite(CookieSameSite.LAX);
    // Netty would spell it "HTTPOnly", which not every client library knows.
    exchange.response().headers().add(HttpHeaders.SET_COOKIE, cookie.encode() + "; HttpOnly");
  }
}

package io.atelier.workshop.sso;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Sets quarkus-oidc up from Atelier's settings. It first contacts the provider when someone signs
 * in, so a provider that is away keeps no replica from starting.
 */
@Startup
@Singleton
final class OidcProvider implements TenantConfigResolver {
  private final Optional<OidcTenantConfig> tenant;

  OidcProvider(Settings settings) {
    tenant = settings.oidc().issuer().map(issuer -> configure(issuer, settings));
  }

  boolean isConfigured() {
    return tenant.isPresent();
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext routing, OidcRequestContext<OidcTenantConfig> context) {
    return Uni.createFrom().optional(tenant);
  }

  private static OidcTenantConfig configure(String issuer, Settings settings) {
    var config =
        OidcTenantConfig.authServerUrl(issuer)
            .tenantId("sso")
            .clientId(
                settings
                    .oidc()
                    .clientId()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "Set ATELIER_OIDC_CLIENT_ID, or unset ATELIER_OIDC_ISSUER.")))
            .applicationType(ApplicationType.WEB_APP)
            .connectionTimeout(Duration.ofSeconds(5))
            .connectionRetryCount(1);
    settings.oidc().clientSecret().ifPresent(config::credentials);
    return config
        .authentication()
        .scopes("profile", "email")
        .pkceRequired()
        .nonceRequired()
        // Many providers leave the name and the address out of the ID token.
        .userInfoRequired()
        .removeRedirectParameters(false)
        .allowMultipleCodeFlows(false)
        .stateCookieAge(Duration.ofMinutes(15))
        .cookiePathHeader(Routes.PREFIX_HEADER)
        // The same on every replica, since any of them may get the return.
        .stateSecret(
            HexFormat.of()
                .formatHex(OpaqueTokens.hash("sso " + settings.identityKey().orElseThrow())))
        .end()
        .build();
  }
}

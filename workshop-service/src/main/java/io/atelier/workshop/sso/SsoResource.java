package io.atelier.workshop.sso;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Slots;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.input.Input;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.oidc.UserInfo;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * A browser comes here twice: to be sent to the provider, and on its return. However that ends, it
 * goes on to the sign-in page, with the reason for a failure in {@code sso}.
 */
@Tag(name = "Accounts")
@Path(SsoResource.PATH)
public final class SsoResource {
  private static final Logger LOG = Logger.getLogger(SsoResource.class);
  static final String PATH = "/api/v1/auth/sso";
  private static final Duration PROVIDER_WAIT = Duration.ofSeconds(15);

  private final OidcProvider provider;
  private final HttpAuthenticator authenticator;
  private final CurrentCaller caller;
  private final SsoAccounts accounts;
  private final Slots slots;

  SsoResource(
      OidcProvider provider,
      HttpAuthenticator authenticator,
      CurrentCaller caller,
      SsoAccounts accounts,
      MeterRegistry meters) {
    this.provider = provider;
    this.authenticator = authenticator;
    this.caller = caller;
    this.accounts = accounts;
    // A quarter of the worker threads, so that a provider that hangs stalls no room.
    slots = new Slots("sign_ons", 16, meters);
  }

  @GET
  @SecurityRequirements
  @Operation(
      summary = "Sign a browser in through the OpenID Connect provider",
      description = "This is also the redirect URI to register there.")
  @APIResponse(responseCode = "303", description = "To the provider, or back to the web client")
  public Response signIn(
      @RestQuery("same_person") @Parameter(description = PreviousSignIn.SAME_PERSON)
          @Nullable String samePerson,
      @jakarta.ws.rs.core.Context RoutingContext routing) {
    if (!provider.isConfigured()) {
      throw new Refusal(new SsoReasons.NoSingleSignOn());
    }
    if (samePerson != null) {
      PreviousSignIn.of(caller, Input.flag("same_person", samePerson))
          .ifPresent(accounts::departing);
      // Without the query, which quarkus-oidc would restore on the return by a redirect of its own.
      return Response.status(Response.Status.SEE_OTHER).header("Location", PATH).build();
    }
    try {
      return slots.call(() -> routing.queryParams().isEmpty() ? depart(routing) : arrive(routing));
    } catch (Refusal refusal) {
      return toPage(refusal.code().wireName()).build();
    } catch (RuntimeException failure) {
      LOG.warnf("Single sign-on failed: %s", failure.toString());
      return toPage("failed").build();
    }
  }

  private Response depart(RoutingContext routing) {
    await(authenticator.attemptAuthentication(routing));
    var challenge = await(authenticator.getChallenge(routing));
    if (challenge == null || challenge.getHeaders().isEmpty()) {
      throw new IllegalStateException("The provider's metadata could not be read");
    }
    Response.ResponseBuilder redirect = Response.status(Response.Status.SEE_OTHER);
    challenge.getHeaders().forEach((name, value) -> redirect.header(name.toString(), value));
    return redirect.build();
  }

  private Response arrive(RoutingContext routing) {
    SecurityIdentity identity = await(authenticator.attemptAuthentication(routing));
    if (identity == null || !(identity.getPrincipal() instanceof JsonWebToken idToken)) {
      throw new IllegalStateException("The browser came back without its state cookie");
    }
    SsoAccounts.Person person = personOf(idToken, identity.getAttribute("userinfo"));
    return toPage("done")
        .header(Routes.SIGNED_IN_HEADER, accounts.signIn(PreviousSignIn.of(caller, true), person))
        .build();
  }

  private static SsoAccounts.Person personOf(JsonWebToken idToken, UserInfo info) {
    JsonNode claims = Json.read(info.getUserInfoString(), JsonNode.class);
    String subject = idToken.getSubject();
    if (subject == null || !subject.equals(claims.path("sub").textValue())) {
      throw new IllegalStateException("The user info is not about the ID token's subject");
    }
    String name =
        Stream.of("name", "given_name", "preferred_username", "nickname")
            .map(claim -> claims.path(claim).asText("").strip())
            .filter(text -> !text.isEmpty() && Json.isStorable(text))
            .findFirst()
            .orElse("New member");
    String email =
        claims.path("email_verified").asBoolean() ? claims.path("email").textValue() : null;
    return new SsoAccounts.Person(idToken.getIssuer(), subject, name, email);
  }

  private static <T> @Nullable T await(Uni<T> step) {
    return step.await().atMost(PROVIDER_WAIT);
  }

  /** The gateway puts its prefix before a path. */
  private static Response.ResponseBuilder toPage(String outcome) {
    return Response.status(Response.Status.SEE_OTHER).header("Location", "/sign-in?sso=" + outcome);
  }
}

package io.atelier.workshop.core.http;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.atelier.workshop.core.Settings;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.logging.MDC;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;

/**
 * Lets a request in only with the gateway's token or, on internal routes, the service token. It
 * goes by the resource that matched, which no spelling of a path can disguise.
 */
@Startup
@ApplicationScoped
class Authentication {
  private final CallerTokens callerTokens;
  private final ServiceToken serviceToken;
  private final CurrentCaller currentCaller;

  Authentication(Settings settings, CurrentCaller currentCaller) {
    callerTokens = new CallerTokens(settings.identityKey());
    serviceToken = new ServiceToken(settings.serviceToken());
    this.currentCaller = currentCaller;
  }

  @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHENTICATION)
  public void authenticate(ContainerRequestContext request, SimpleResourceInfo resource) {
    String requestId = request.getHeaderString(Routes.REQUEST_ID_HEADER);
    if (requestId != null) {
      MDC.put("request_id", requestId);
    }
    String authorization = request.getHeaderString(HttpHeaders.AUTHORIZATION);
    if (!resource.getResourceClass().isAnnotationPresent(InternalRoutes.class)) {
      currentCaller.set(callerTokens.verify(authorization).orElseThrow(CurrentCaller::signInFirst));
    } else if (!serviceToken.accepts(authorization)) {
      throw new Refusal(new Reasons.ServiceTokenRequired());
    }
  }
}

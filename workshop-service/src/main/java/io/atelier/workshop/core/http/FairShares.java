package io.atelier.workshop.core.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.share.FairQueue;
import io.atelier.protocol.share.ShareNames;
import io.atelier.protocol.share.Shares;
import io.atelier.workshop.core.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;

/**
 * Decides whose share each request uses, before it has cost a thread, a connection or the memory of
 * its body, and refuses it if that share is used up. It runs on the event loop.
 */
@Startup
@ApplicationScoped
class FairShares {
  private static final int MAX_PROVEN_NAMES = 20_000;

  private final CurrentCaller currentCaller;
  private final WorkerQueue workers;
  private final Shares bodyBytes;
  private final LimitRefusals bodyRefusals;

  /**
   * The workshops and codes for which a request has succeeded lately, the longest unused first. All
   * other names are one group, or a caller could have as many turns as they can invent names.
   */
  private final Map<String, Boolean> proven = new LinkedHashMap<>(16, 0.75f, true);

  FairShares(
      CurrentCaller currentCaller, WorkerQueue workers, Settings settings, MeterRegistry meters) {
    this.currentCaller = currentCaller;
    this.workers = workers;
    bodyBytes = new Shares(settings.limits().requestBodies().asLongValue());
    bodyRefusals = new LimitRefusals("request_bodies", meters);
  }

  @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHENTICATION + 1)
  public void admit(ResteasyReactiveContainerRequestContext request, RoutingContext routing) {
    var server = (ResteasyReactiveRequestContext) request.getServerRequestContext();
    ResteasyReactiveResourceInfo resource = server.getResteasyReactiveResourceInfo();
    String path = routing.normalizedPath();
    boolean internal = resource.getResourceClass().isAnnotationPresent(InternalRoutes.class);
    boolean lookup = path.equals(Routes.RESOLVE_SIGN_IN);
    Optional<String> name =
        ShareNames.inPath(path)
            .or(() -> Optional.ofNullable(routing.request().getHeader(Routes.SHARE_HEADER)));
    if (internal && !lookup && name.isEmpty()) {
      // A node's polls and joint commits serve all its rooms, and it has few at a time.
      return;
    }
    if (routing.response().closed()) {
      throw new Refusal(new Reasons.ClientGone());
    }

    String caller = internal ? clientOf(routing) : publicCaller();
    String kind = lookup ? "lookup" : internal ? "node" : "request";
    RequestShare share =
        new RequestShare(
            name.orElse(caller),
            name.map(it -> new FairQueue.Key(isProven(it) ? it : "/unproven", kind, caller))
                .orElseGet(
                    () ->
                        new FairQueue.Key(
                            "/other", resource.getResourceClass().getName(), caller)));
    share.keepIn(requireNonNull(Vertx.currentContext()));
    holdBody(routing, share.owner());
    // A good token says nothing of the workshop that its request names.
    if (name.isPresent() && !lookup) {
      routing.addEndHandler(
          sent -> {
            if (sent.succeeded() && routing.response().getStatusCode() < 300) {
              prove(name.get());
            }
          });
    }
    if (!resource.isNonBlocking) {
      workers.enter(server, share);
    }
  }

  private String publicCaller() {
    return currentCaller.optionalUserId().map(UUID::toString).orElseGet(currentCaller::network);
  }

  private static String clientOf(RoutingContext routing) {
    return CurrentCaller.networkOf(
        requireNonNullElse(routing.request().getHeader(Routes.CLIENT_ADDRESS_HEADER), ""));
  }

  /**
   * The gateway and the nodes declare every length but an upload's, which is not held in memory.
   */
  private void holdBody(RoutingContext routing, String owner) {
    long bytes =
        Long.parseLong(requireNonNullElse(routing.request().getHeader("Content-Length"), "0"));
    if (bytes == 0) {
      return;
    }
    if (!bodyBytes.tryAcquire(owner, bytes)) {
      throw bodyRefusals.refuse(new Reasons.ServerBusy());
    }
    routing.addEndHandler(over -> bodyBytes.release(owner, bytes));
  }

  private synchronized boolean isProven(String name) {
    return proven.get(name) != null;
  }

  private synchronized void prove(String name) {
    proven.put(name, true);
    if (proven.size() > MAX_PROVEN_NAMES) {
      proven.remove(proven.keySet().iterator().next());
    }
  }
}

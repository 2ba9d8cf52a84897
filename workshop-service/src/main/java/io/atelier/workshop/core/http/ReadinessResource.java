package io.atelier.workshop.core.http;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Readiness;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.DatabaseProbe;
import io.atelier.workshop.core.database.Transactions;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;

@InternalRoutes
@Path(Routes.READY)
public final class ReadinessResource {
  private final DatabaseProbe database;
  private volatile boolean stopping;

  ReadinessResource(DatabaseProbe database) {
    this.database = database;
  }

  @GET
  @Operation(hidden = true)
  @NonBlocking
  public Readiness ready() {
    if (stopping) {
      throw new Refusal(new HttpReasons.ReplicaStopping());
    }
    if (!database.reachable()) {
      throw Transactions.unavailable();
    }
    return new Readiness(0);
  }

  void stop(@Observes ShutdownDelayInitiatedEvent event) {
    stopping = true;
  }
}

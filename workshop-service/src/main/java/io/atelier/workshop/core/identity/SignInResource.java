package io.atelier.workshop.core.identity;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.SignIns.Ended;
import io.atelier.protocol.internal.SignIns.Lookup;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.InternalRoutes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

@InternalRoutes
@Path("/")
public final class SignInResource {
  private static final long MAX_LOOK_BACK_MS = Duration.ofDays(1).toMillis();

  private final Transactions transactions;
  private final SignIns signIns;

  SignInResource(Transactions transactions, SignIns signIns) {
    this.transactions = transactions;
    this.signIns = signIns;
  }

  /** Reads the body itself: any text at all can be offered as a token, and is simply unknown. */
  @POST
  @Operation(hidden = true)
  @Path(Routes.RESOLVE_SIGN_IN)
  public Identity resolve(byte[] lookup) {
    String token = Json.read(lookup, Lookup.class).token();
    return signIns.resolve(token).orElseThrow(CurrentCaller::signInFirst);
  }

  @GET
  @Operation(hidden = true)
  @Path(Routes.ENDED_SIGN_INS)
  public Ended ended(@RestQuery("within_ms") long withinMs) {
    Duration within = Duration.ofMillis(Math.min(withinMs, MAX_LOOK_BACK_MS));
    return new Ended(transactions.call(() -> signIns.endedWithin(within)));
  }
}

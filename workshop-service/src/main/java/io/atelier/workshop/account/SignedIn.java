package io.atelier.workshop.account;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.identity.UserView;
import jakarta.ws.rs.core.Response;

record SignedIn(String token, UserView user) {
  static SignedIn of(SeatCarryOver.Started started) {
    return new SignedIn(started.token(), UserView.of(started.user()));
  }

  /** The gateway turns the header into the cookie. */
  Response answer(Response.Status status) {
    return Response.status(status).header(Routes.SIGNED_IN_HEADER, token).entity(this).build();
  }
}

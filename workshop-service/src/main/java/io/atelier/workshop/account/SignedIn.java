package io.atelier.workshop.account;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import jakarta.ws.rs.core.Response;

record SignedIn(String token, UserView user) {
  /** The gateway turns the headers into cookies. */
  static Response.ResponseBuilder answer(SeatCarryOver.Started started) {
    User user = started.user();
    return Response.ok(new SignedIn(started.token(), UserView.of(user)))
        .header(Routes.SIGNED_IN_HEADER, started.token())
        .header(Routes.GUEST_HEADER, user.isGuest() ? user.id : null);
  }

  static Response.ResponseBuilder answer(SeatCarryOver.Started started, PasswordSource source) {
    return answer(started).header(Routes.BROWSER_HEADER, source.browserId());
  }
}

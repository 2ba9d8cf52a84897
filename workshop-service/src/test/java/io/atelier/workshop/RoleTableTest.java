package io.atelier.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.command.Dispatcher;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.SideBySide;
import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every route and command against every role, a stranger, and no token. */
@QuarkusTest
class RoleTableTest {
  private static final Set<String> OPEN_TO_ALL =
      Set.of(
          "POST /auth/register",
          "POST /auth/login",
          "POST /auth/guest",
          "GET /auth/options",
          "GET /auth/sso",
          "POST /auth/reset",
          "POST /auth/device",
          "POST /auth/link-check",
          "POST /auth/personal-link",
          "POST /auth/personal-link/preview",
          "POST /terminal-lines",
          "GET /join/{code}");
  private static final Set<String> FOR_ANYONE_SIGNED_IN =
      Set.of(
          "GET /auth/me",
          "POST /auth/logout",
          "POST /auth/logout-others",
          "PATCH /auth/me",
          "POST /auth/password",
          "POST /auth/delete-account",
          "POST /auth/device-link",
          "GET /auth/tokens",
          "POST /auth/tokens",
          "DELETE /auth/tokens/{token_id}",
          "GET /workshops",
          "POST /workshops",
          "POST /workshops/join");
  private static final Set<String> FOR_ADMINS =
      Set.of(
          "GET /admin/stats",
          "POST /admin/notices",
          "GET /admin/accounts",
          "POST /admin/accounts/{user_id}/disable",
          "POST /admin/accounts/{user_id}/enable",
          "POST /admin/accounts/{user_id}/reset-link",
          "GET /admin/orphaned-workshops",
          "POST /admin/orphaned-workshops/{id}/hand-over",
          "GET /admin/dead-letters",
          "POST /admin/dead-letters/{job_id}/retry",
          "DELETE /admin/dead-letters/{job_id}",
          "GET /admin/invitations",
          "POST /admin/invitations",
          "DELETE /admin/invitations/{invitation_id}");

  /** realtime-service serves it, on the word of the admissions route. */
  private static final String SOCKET = "GET /workshops/{id}/ws";

  @Inject @All List<Feature> features;
  @Inject Dispatcher dispatcher;

  @TestFactory
  Stream<DynamicTest> onlyTheAllowedRolesSucceedAndTheRestChangeNothing() {
    return SideBySide.tests(
        Feature.actionsToTry(features)
            .map(action -> new SideBySide.Case(action.name(), () -> check(action))));
  }

  @Test
  void theTableHasEveryCommandAndRoute() {
    Set<String> all = new HashSet<>(documentedRoutes());
    dispatcher.handlers().forEach(handler -> all.add(handler.type()));

    assertThat(
            Stream.of(
                    actions().map(Action::name),
                    OPEN_TO_ALL.stream(),
                    FOR_ANYONE_SIGNED_IN.stream(),
                    FOR_ADMINS.stream(),
                    Stream.of(SOCKET))
                .flatMap(names -> names)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void routesOutsideAWorkshopNeedASignInOrAnAdmin() {
    Stream.concat(FOR_ANYONE_SIGNED_IN.stream(), FOR_ADMINS.stream())
        .forEach(route -> call(Client.nobody(), route).refused(ErrorCode.UNAUTHENTICATED));
    FOR_ADMINS.forEach(route -> call(Room.INSTRUCTOR, route).refused(ErrorCode.FORBIDDEN));
    OPEN_TO_ALL.forEach(
        route -> assertThat(call(Client.nobody(), route).status()).isNotIn(401, 403));
  }

  @Test
  void noPublicRouteTrustsARequestThatTheGatewayDidNotSign() {
    documentedRoutes().stream()
        .filter(route -> !route.equals(SOCKET))
        .map(route -> route.replace(" ", " /api/v1"))
        .forEach(
            route -> assertThat(call(Client.service(), route).status()).as(route).isIn(401, 415));
  }

  @Test
  void internalRoutesRefuseAUsersToken() {
    Room room = Room.empty();
    for (String route :
        List.of(Routes.READY, Routes.ENDED_SIGN_INS, Routes.EVENTS, Routes.PRESENCE)) {
      new Answer(Room.INSTRUCTOR.request().get(Routes.of(route, room.id)))
          .refused(ErrorCode.UNAUTHENTICATED);
    }
    for (String route :
        List.of(
            Routes.RESOLVE_SIGN_IN,
            Routes.HEADS,
            Routes.NODE_REPORTS,
            Routes.ADMISSIONS,
            Routes.COMMANDS)) {
      new Answer(
              Room.INSTRUCTOR
                  .request()
                  .contentType("application/json")
                  .post(Routes.of(route, room.id)))
          .refused(ErrorCode.UNAUTHENTICATED);
    }
  }

  private static void check(Action action) {
    Room room = Room.staffed();
    Action.Attempt attempt = action.prepare().apply(room);
    room.settle();
    JsonNode before = room.snapshot(Room.INSTRUCTOR);
    attempt.by(Client.nobody()).refused(ErrorCode.UNAUTHENTICATED);
    attempt.by(Room.STRANGER).refused(ErrorCode.NOT_FOUND);
    Role.ANYONE.stream()
        .filter(role -> !action.allowed().contains(role))
        .forEach(role -> attempt.by(Room.personIn(role)).refused(ErrorCode.FORBIDDEN));
    assertThat(room.snapshot(Room.INSTRUCTOR)).isEqualTo(before);

    Iterator<Role> allowed = action.allowed().iterator();
    attempt.by(Room.personIn(allowed.next())).ok();
    allowed.forEachRemaining(
        role -> action.prepare().apply(Room.staffed()).by(Room.personIn(role)).ok());
  }

  private Stream<Action> actions() {
    return features.stream().flatMap(feature -> feature.actions().stream());
  }

  private static Answer call(Client caller, String route) {
    String[] parts = route.replaceAll("\\{\\w+}", "x").split(" ", 2);
    return caller.send(parts[0], parts[1], parts[0].equals("GET") ? null : "{}");
  }

  private static List<String> documentedRoutes() {
    List<String> routes = new ArrayList<>();
    new Answer(RestAssured.get("/api/v1/openapi.json"))
        .ok()
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        routes.add(
                            method.toUpperCase(Locale.ROOT) + " " + path.replace("/api/v1", ""))));
    return routes;
  }
}

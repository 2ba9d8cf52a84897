package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AuthenticationTest extends GatewayFixture {
  private static final String ME = "/api/v1/auth/me";

  @Test
  void aBearerTokenIsReplacedByASignedCaller() {
    signedIn().cookie("atelier_token", "valid-someone-else").get(ME).then().statusCode(200);

    assertThat(caller())
        .isEqualTo(new Caller(new Identity("user-" + token, "sign-in-" + token), "127.0.0.1"));
    assertThat(onlyForwarded().headers().toString()).doesNotContain("valid-");
  }

  @Test
  void theCookieCountsBesideAProxysBasicAuthentication() {
    given()
        .header("Authorization", "Basic YTpi")
        .header("Cookie", "theme=dark; atelier_token=" + token)
        .get(ME)
        .then()
        .statusCode(200);

    assertThat(caller().identity().userId()).isEqualTo("user-" + token);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, auth/me",
    "POST, auth/logout",
    "GET, auth/login",
    "POST, join/K7M",
    "GET, join/K7M/more",
    "POST, workshops",
    "GET, workshops/w1/ws",
    "POST, workshops/w1/files",
    "GET, not/yet/invented"
  })
  void everyRouteThatIsNotOpenNeedsAValidToken(String method, String route) {
    for (RequestSpecification asker :
        List.of(
            given(),
            given().cookie("atelier_token", "stale"),
            given().header("Authorization", "Bearer not a token"))) {
      assertProblem(asker.request(method, "/api/v1/" + route), ErrorCode.UNAUTHENTICATED)
          .header("WWW-Authenticate", "Bearer");
    }
    assertThat(forwarded()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "POST, auth/register",
    "POST, auth/login",
    "POST, auth/guest",
    "POST, terminal-lines",
    "GET, auth/options",
    "GET, join/K7M 2QD",
    "GET, openapi.json"
  })
  void anOpenRoutePassesAsNobodyDespiteAStaleCookie(String method, String route) {
    given()
        .cookie("atelier_token", "stale")
        .request(method, "/api/v1/" + route)
        .then()
        .statusCode(200);

    assertThat(caller()).isEqualTo(new Caller(null, "127.0.0.1"));
  }

  @Test
  void anOpenRouteKeepsAValidIdentity() {
    signedIn().post("/api/v1/auth/guest").then().statusCode(200);

    assertThat(caller().identity()).isNotNull();
  }

  @Test
  void requestsThatArriveTogetherShareOneLookup() throws IOException {
    var held = new CompletableFuture<HttpServerResponse>();
    fakes.workshops.forEach(replica -> replica.onLookup = (asked, answer) -> held.complete(answer));

    try (RawClient first = new RawClient().request("GET " + ME, "Authorization: " + bearer());
        RawClient second = new RawClient().request("GET " + ME, "Authorization: " + bearer())) {
      await().until(() -> held.isDone() && active("requests") == 2);
      FakeReplica.resolve(token, held.join());

      assertThat(List.of(first.head(), second.head())).allMatch(h -> h.startsWith("HTTP/1.1 200"));
    }
    assertThat(fakes.workshops).flatMap(replica -> replica.lookups).containsExactly(token);
  }

  @Test
  void aSignInEndedElsewhereSoonStopsWorking() {
    signedIn().get(ME).then().statusCode(200);
    answerLookupsWith(401);

    await()
        .pollInterval(Duration.ofMillis(200))
        .until(() -> signedIn().get(ME).statusCode() == 401);
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 503})
  void aFailedLookupIsNeitherASignOutNorRemembered(int status) {
    answerLookupsWith(status);
    assertProblem(signedIn().get(ME), ErrorCode.UNAVAILABLE).header("Retry-After", "1");

    fakes.workshops.forEach(FakeReplica::reset);
    signedIn().get(ME).then().statusCode(200);
  }

  @Test
  void signingInSetsTheCookie() {
    answerWith(request -> request.response().putHeader(Routes.SIGNED_IN_HEADER, "fresh").end());

    Response response = given().post("/api/v1/auth/login");

    assertThat(response.header(Routes.SIGNED_IN_HEADER)).isNull();
    assertThat(response.header("Set-Cookie").split("; "))
        .contains("atelier_token=fresh", "Max-Age=2592000", "Path=/", "SameSite=Lax", "HttpOnly")
        .doesNotContain("Secure");
  }

  @Test
  void aSignInThatCameWithItsIdentityNeedsNoLookupUntilTheCacheForgetsIt() {
    answerWith(
        request ->
            request
                .response()
                .putHeader(Routes.SIGNED_IN_HEADER, token)
                .putHeader(Routes.IDENTITY_HEADER, Json.write(new Identity("guest", "new")))
                .end());
    given().post("/api/v1/auth/guest").then().header(Routes.IDENTITY_HEADER, nullValue());
    fakes.workshops.forEach(FakeReplica::reset);
    answerLookupsWith(401);

    signedIn().get(ME).then().statusCode(200);

    assertThat(caller().identity()).isEqualTo(new Identity("guest", "new"));
    await()
        .pollInterval(Duration.ofMillis(200))
        .until(() -> signedIn().get(ME).statusCode() == 401);
  }

  @Test
  void aRenewedSignInRenewsItsCookieAndGivesABearerNone() {
    answerWith(request -> request.response().putHeader(Routes.RENEWED_HEADER, "true").end());

    given()
        .cookie("atelier_token", token)
        .get(ME)
        .then()
        .header("Set-Cookie", startsWith("atelier_token=" + token + "; Max-Age=2592000"));
    assertThat(signedIn().get(ME).header("Set-Cookie")).isNull();
  }

  @Test
  void onlySingleSignOnsStateCookieCrossesAndItsReturnSetsTheCookie() {
    answerWith(
        request ->
            request
                .response()
                .putHeader(Routes.SIGNED_IN_HEADER, "fresh")
                .putHeader(
                    "Set-Cookie",
                    List.<String>of("q_auth_sso=; Max-Age=0", "q_session_sso=id-token"))
                .end());

    Response response =
        given()
            .headers("Cookie", "theme=dark; q_auth_sso=a|b", "Sec-Fetch-Site", "cross-site")
            .get("/api/v1/auth/sso?code=c");

    assertThat(onlyForwarded().getHeader("Cookie")).isEqualTo("q_auth_sso=a|b");
    assertThat(response.cookies()).containsOnlyKeys("atelier_token", "q_auth_sso");
  }

  @Test
  void signingOutClearsTheCookieAndTheCache() {
    answerWith(
        request -> {
          answerLookupsWith(401);
          request.response().setStatusCode(204).putHeader(Routes.SIGNED_OUT_HEADER, "true").end();
        });

    signedIn()
        .post("/api/v1/auth/logout")
        .then()
        .statusCode(204)
        .header("Set-Cookie", startsWith("atelier_token=; Max-Age=0"));
    signedIn().get(ME).then().statusCode(401);
  }

  @Test
  void aBrowserRemembersAGuestWhoseSignInIsEndedElsewhere() {
    answerWith(
        request ->
            request
                .response()
                .putHeader(Routes.SIGNED_IN_HEADER, "fresh")
                .putHeader(Routes.GUEST_HEADER, List.<String>of("holder", "seat"))
                .end());
    Response joined = given().post("/api/v1/auth/personal-link");
    assertThat(joined.header(Routes.GUEST_HEADER)).isNull();

    fakes.workshops.forEach(FakeReplica::reset);
    answerLookupsWith(401);
    given().cookies(joined.cookies()).post("/api/v1/auth/guest");

    assertThat(caller()).isEqualTo(new Caller(null, "127.0.0.1", List.of("holder", "seat")));
  }

  @Test
  void aBrowserKeepsTheIdThatItIsGivenAndNothingElsePassesAsOne() {
    String id = "b".repeat(43);
    answerWith(request -> request.response().putHeader(Routes.BROWSER_HEADER, id).end());
    Response signedIn = given().post("/api/v1/auth/login");
    assertThat(signedIn.header(Routes.BROWSER_HEADER)).isNull();
    assertThat(signedIn.header("Set-Cookie").split("; "))
        .contains("atelier_browser=" + id, "Max-Age=31536000", "HttpOnly");

    fakes.workshops.forEach(FakeReplica::reset);
    given().cookies(signedIn.cookies()).post("/api/v1/auth/login");
    assertThat(caller().browserId()).isEqualTo(id);
    fakes.workshops.forEach(FakeReplica::reset);
    given().cookie("atelier_browser", "192.0.2.1").post("/api/v1/auth/login");
    assertThat(caller().browserId()).isNull();
  }

  @Test
  void aBrowserRemembersWhoWasSignedInAndCannotBeToldOfAnyoneElse() {
    answerWith(
        request ->
            request
                .response()
                .putHeader(Routes.SIGNED_OUT_HEADER, "true")
                .putHeader(Routes.REMEMBER_USER_HEADER, "true")
                .end());
    String first = signedIn().post("/api/v1/auth/logout").cookie("atelier_former");
    answerWith(request -> request.response().putHeader(Routes.SIGNED_IN_HEADER, "fresh").end());
    String both =
        given()
            .cookies("atelier_token", "valid-next", "atelier_former", first)
            .post("/api/v1/auth/login")
            .cookie("atelier_former");

    fakes.workshops.forEach(FakeReplica::reset);
    given().cookie("atelier_former", both).post("/api/v1/auth/guest");
    assertThat(caller())
        .isEqualTo(new Caller(null, "127.0.0.1", List.of("user-valid-next", "user-" + token)));
    fakes.workshops.forEach(FakeReplica::reset);
    given()
        .cookie("atelier_former", both + ":neighbour")
        .header("Idempotency-Key", "k")
        .post("/api/v1/auth/guest");
    assertThat(caller().formerUserIds()).isEmpty();
    assertThat(onlyForwarded().getHeader("Idempotency-Key")).isEqualTo("k");
  }

  @Test
  void forwardedHeadersFromAnUntrustedPeerAreIgnored() {
    signedIn()
        .headers("X-Forwarded-For", "203.0.113.9", "X-Request-Id", "chosen-by-client")
        .get(ME)
        .then()
        .header("X-Request-Id", equalTo(onlyForwarded().getHeader("X-Request-Id")))
        .header("X-Request-Id", not("chosen-by-client"));

    assertThat(caller().address()).isEqualTo("127.0.0.1");
  }

  private void answerLookupsWith(int status) {
    for (FakeReplica replica : fakes.workshops) {
      replica.onLookup = (asked, answer) -> answer.setStatusCode(status).end();
    }
  }
}

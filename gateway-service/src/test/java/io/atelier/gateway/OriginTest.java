package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.nullValue;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.Routes;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OriginTest extends GatewayFixture {
  private static final String FRONT_END = "https://front.example";
  private static final String FOREIGN = "https://stranger.example";

  @ParameterizedTest
  @CsvSource({
    "Origin: http://atelier.test:8080, true",
    "Origin: https://atelier.test:8080, true",
    "Origin: https://front.example, true",
    "User-Agent: not a browser, true",
    "Origin: http://atelier.test:9999, false",
    "Origin: https://front.example.stranger.example, false",
    "Origin: null, false",
    "Sec-Fetch-Site: cross-site, false"
  })
  void theCookieActsOnlyForAllowedPages(String header, boolean allowed) throws IOException {
    String cookie = "Cookie: atelier_token=" + token;
    try (RawClient write = new RawClient().request("DELETE " + WORKSHOP, cookie, header);
        RawClient socket = new RawClient().upgrade(SOCKET, cookie, header)) {
      assertThat(write.head()).startsWith(allowed ? "HTTP/1.1 200" : "HTTP/1.1 403");
      assertThat(socket.head()).startsWith(allowed ? "HTTP/1.1 101" : "HTTP/1.1 403");
    }
    assertThat(forwarded()).hasSize(allowed ? 2 : 0);
  }

  @Test
  void aForeignPageCannotSignItsVisitorIn() {
    answerWith(request -> request.response().putHeader(Routes.SIGNED_IN_HEADER, "fresh").end());

    assertProblem(
        given().header("Origin", FOREIGN).post("/api/v1/auth/login"), ErrorCode.FORBIDDEN_ORIGIN);
    signedIn()
        .header("Origin", FOREIGN)
        .post("/api/v1/auth/login")
        .then()
        .statusCode(200)
        .header("Set-Cookie", nullValue())
        .header("Access-Control-Allow-Origin", nullValue());
  }

  @Test
  void aListedFrontEndPassesItsPreflightAndCanReadEvenRefusals() {
    given()
        .headers("Origin", FRONT_END, "Access-Control-Request-Method", "PATCH")
        .options(WORKSHOP)
        .then()
        .statusCode(204)
        .header("Access-Control-Allow-Origin", FRONT_END)
        .header("Access-Control-Allow-Methods", containsString("PATCH"))
        .header("Access-Control-Allow-Headers", containsString("Authorization"))
        .header("Access-Control-Allow-Headers", containsString("Idempotency-Key"));
    assertProblem(given().header("Origin", FRONT_END).get(WORKSHOP), ErrorCode.UNAUTHENTICATED)
        .header("Access-Control-Allow-Origin", FRONT_END)
        .header("Access-Control-Allow-Credentials", "true")
        .header("Vary", "Origin");
  }

  @Test
  void aForeignOriginsPreflightIsRefused() {
    assertProblem(given().header("Origin", FOREIGN).options(WORKSHOP), ErrorCode.FORBIDDEN_ORIGIN)
        .header("Access-Control-Allow-Origin", nullValue());
  }
}

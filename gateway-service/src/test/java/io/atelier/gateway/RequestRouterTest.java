package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Problem;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RequestRouterTest extends GatewayFixture {
  @ParameterizedTest
  @CsvSource({
    "/internal/ready, 404",
    "/q/metrics, 404",
    "/q/health/ready, 404",
    "/api/v2/workshops, 404",
    "/assets/missing.js, 404",
    "/assets/, 404",
    "/api/v1/../../internal/ready, 400",
    "/api/v1/join/%2e%2E, 400",
    "/api/v1/join/a%2Fb, 400",
    "/api/v1/join/a%5cb, 400",
    "/api/v1/join/a%3Bb, 400",
    "/api/v1/join/a%252Fb, 400",
    "/api/v1/join/a%00, 400",
    "/api/v1/join/a;b, 400",
    "/api/v1//workshops, 400",
    "/api/v1/workshops/., 400",
    "/assets/../../application.properties, 400"
  })
  void privateAndAmbiguousPathsAreRefused(String path, int status) throws IOException {
    try (RawClient client = new RawClient().request("GET " + path, "Authorization: " + bearer())) {
      assertThat(client.head()).startsWith("HTTP/1.1 " + status).contains(Problem.MEDIA_TYPE);
    }
    assertThat(forwarded()).isEmpty();
  }

  @Test
  void aRequestWithoutAHostGetsAProblemDocument() throws IOException {
    try (RawClient client = new RawClient().send("GET / HTTP/1.1\r\n\r\n".getBytes(UTF_8))) {
      assertThat(client.head()).startsWith("HTTP/1.1 400").contains(Problem.MEDIA_TYPE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/j/K7M-2QD-9XW", "/application.properties"})
  void anyPageIsTheWebClientUnderAStrictPolicy(String path) {
    given()
        .get(path)
        .then()
        .statusCode(200)
        .contentType("text/html")
        .body(containsString("<base href=\"/\""), containsString("Test page"))
        .header("Cache-Control", "no-cache")
        .header("X-Content-Type-Options", "nosniff")
        .header("Strict-Transport-Security", nullValue())
        .header("Content-Security-Policy", containsString("default-src 'none'; script-src 'self'"))
        .header("Content-Security-Policy", not(containsString("unsafe-inline")));
  }

  @Test
  void anUnchangedPageIsNotSentAgain() {
    given()
        .header("If-None-Match", given().get("/").header("ETag"))
        .get("/")
        .then()
        .statusCode(304);
  }

  @Test
  void assetsAreImmutableAndCompressedForThoseWhoAccept() throws IOException {
    String asset = "/assets/worker-test.mjs";
    given()
        .get(asset)
        .then()
        .contentType("text/javascript")
        .header("Content-Encoding", "gzip")
        .header("Cache-Control", containsString("immutable"))
        .body(startsWith("export const lines"));

    try (RawClient client =
        new RawClient().request("GET " + asset, "Accept-Encoding: br, gzip;q=0")) {
      assertThat(client.head()).doesNotContainIgnoringCase("Content-Encoding");
      assertThat(client.read(6)).asString(UTF_8).isEqualTo("export");
    }
  }

  @Test
  void pagesCannotBeWritten() {
    assertProblem(given().post("/j/K7M"), ErrorCode.METHOD_NOT_ALLOWED)
        .header("Allow", "GET, HEAD");
  }

  @Test
  void metricsAreOnTheManagementPortAndNameNoPath() {
    given().get("/api/v1/join/SECRETCODE").then().statusCode(200);

    assertThat(management("/q/metrics").asString())
        .contains("atelier_gateway_requests_seconds_count{route=\"open_api\",status=\"200\"}")
        .contains("atelier_gateway_active_sockets", "atelier_gateway_limit_refusals_total")
        .doesNotContain("SECRETCODE");
  }
}

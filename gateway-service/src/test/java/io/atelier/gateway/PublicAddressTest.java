package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.atelier.protocol.internal.Routes;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A gateway with a public URL, a trusted proxy, and a certificate of its own. */
@QuarkusTest
@TestProfile(PublicAddressTest.Published.class)
class PublicAddressTest extends GatewayFixture {
  private static final Path KEY_STORE = Path.of("target", "test-certificate.p12");
  private static final String PASSWORD = "only-for-this-test";
  private static final String ORIGIN = "https://school.example";

  public static final class Published implements QuarkusTestProfile {
    @Override
    public Map<String, String> getConfigOverrides() {
      return Map.of(
          "atelier.public-url",
          ORIGIN + "/workshops/",
          "atelier.trusted-proxies",
          "127.0.0.1,10.0.0.0/8",
          "quarkus.http.ssl.certificate.key-store-file",
          certificate().toString(),
          "quarkus.http.ssl.certificate.key-store-password",
          PASSWORD);
    }

    private static Path certificate() {
      if (Files.notExists(KEY_STORE)) {
        String arguments =
            "-genkeypair -keyalg EC -dname CN=localhost -validity 3650 -storepass %s -keystore %s"
                .formatted(PASSWORD, KEY_STORE);
        List<String> command = new ArrayList<>(List.of(arguments.split(" ", -1)));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        try {
          assertThat(new ProcessBuilder(command).start().onExit().join().exitValue()).isZero();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return KEY_STORE;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/workshops", ""})
  void everythingWorksWhetherOrNotTheProxyStripsThePrefix(String prefix) throws IOException {
    given().get(prefix + "/j/K7M").then().body(containsString("<base href=\"/workshops/\""));
    given().get(prefix + "/assets/worker-test.mjs").then().contentType("text/javascript");
    given().get(prefix + "/internal/ready").then().statusCode(404);
    signedIn().get(prefix + WORKSHOP).then().statusCode(200);
    try (RawClient client =
        new RawClient()
            .upgrade(prefix + SOCKET, "Cookie: atelier_token=" + token, "Origin: " + ORIGIN)) {
      assertThat(client.head()).startsWith("HTTP/1.1 101");
    }

    assertThat(forwarded()).map(HttpServerRequest::uri).containsExactly(WORKSHOP, SOCKET);
  }

  @Test
  void cookiesAndLinksFollowThePublicUrl() {
    answerWith(
        request ->
            request
                .response()
                .setStatusCode(201)
                .putHeader(Routes.SIGNED_IN_HEADER, "fresh")
                .putHeader("Location", "http://" + request.getHeader("Host") + "/api/v1/auth/me")
                .end());

    Response response = given().header("Origin", ORIGIN).post("/workshops/api/v1/auth/register");

    assertThat(response.header("Set-Cookie").split("; ")).contains("Path=/workshops/", "Secure");
    assertThat(response.header("Location")).isEqualTo("/workshops/api/v1/auth/me");
    assertThat(response.header("Strict-Transport-Security")).startsWith("max-age=");
  }

  @Test
  void aPlainHttpPageOfTheSameHostIsForeign() throws IOException {
    try (RawClient client =
        new RawClient().request("POST /api/v1/auth/login", "Origin: http://atelier.test:8080")) {
      assertThat(client.head()).startsWith("HTTP/1.1 403");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "203.0.113.9, 203.0.113.9",
    "'198.51.100.1, 203.0.113.9, 10.1.2.3', 203.0.113.9",
    "203.0.113.9:4711, 203.0.113.9",
    "'2001:DB8:0:0::1, 10.1.2.3', 2001:db8::1",
    "'203.0.113.9, unknown', 127.0.0.1"
  })
  void theClientIsTheLastAddressThatNoTrustedProxyHas(String forwardedFor, String client) {
    signedIn()
        .headers("X-Forwarded-For", forwardedFor, "X-Request-Id", "from-the-proxy")
        .get(WORKSHOP);

    assertThat(caller().address()).isEqualTo(client);
    assertThat(onlyForwarded().getHeader("X-Request-Id")).isEqualTo("from-the-proxy");
  }

  @Test
  void requestsAndSocketsWorkOverTheGatewaysOwnTls() throws Exception {
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(KeyStore.getInstance(KEY_STORE.toFile(), PASSWORD.toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);

    try (RawClient client =
        new RawClient(
            tls.getSocketFactory().createSocket("127.0.0.1", port("http.test-ssl-port")))) {
      assertThat(client.request("GET /api/v1/auth/options").head()).startsWith("HTTP/1.1 200");
      assertThat(client.upgrade(SOCKET, "Authorization: " + bearer(), "").head())
          .startsWith("HTTP/1.1 101");
      client.sendText("Hello");
      assertThat(client.frame()).isEqualTo("Hello");

      fakes.realtimes.forEach(FakeReplica::stop);
      assertThat(client.frame()).startsWith("close");
      assertThat(client.frame()).isEqualTo("cut");
    }
  }
}

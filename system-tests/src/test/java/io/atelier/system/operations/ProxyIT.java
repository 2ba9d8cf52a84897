package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Installation.Shared.class)
@Tag("deployment")
class ProxyIT {
  private static final Pattern LINK = Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)\"");
  private static final Duration PAST_THE_IDLE_TIMEOUT = Duration.ofSeconds(65);

  private final Installation installation;
  private final Workshop workshop;

  ProxyIT(Installation installation) {
    this.installation = installation;
    workshop = installation.site().register("Grace").createWorkshop();
  }

  @Test
  void everythingWorksBehindTheExampleConfiguration() {
    assertEverythingWorksAt(installation.publicUrl);
  }

  @Test
  @SuppressWarnings("try") // The proxy is used through its port.
  void thePublicUrlIsEnoughBehindAProxyThatStripsThePrefixAndForwardsNoHeader() throws IOException {
    int port = Ports.free();
    try (Daemon nginx =
        Nginx.start(
            installation.folder,
            port,
            installation.port,
            installation.certificate,
            site ->
                Nginx.replace(site, "http://atelier;", "http://atelier/;")
                    .replaceAll("proxy_set_header X-.*", ""))) {
      assertEverythingWorksAt(URI.create("https://127.0.0.1:" + port + "/workshops/"));
    }
  }

  @Test
  void everythingWorksWhenTheGatewayEndsTlsItself() {
    assertEverythingWorksAt(
        URI.create("https://127.0.0.1:" + installation.tlsPort + "/workshops/"));
  }

  @Test
  void aWorkshopIsHeldInChromium() throws IOException {
    new Shell(
            Checkout.ROOT,
            Map.of("ATELIER_URL", "https://" + installation.publicUrl.getAuthority()))
        .run("npx --no-install playwright test --config system-tests/browser/proxied");
  }

  @Test
  void aRequestHasTheProxysIdAndNeverItsClients() {
    HttpResponse<String> page =
        installation.client(installation.publicUrl).get("", "X-Request-Id", "my-own-request-id");

    assertThat(page.headers().firstValue("X-Request-Id").orElseThrow()).matches("[0-9a-f]{32}");
  }

  @Test
  void aBodyThatIsTooLargeGetsAteliersOwnAnswer() {
    HttpResponse<String> refused =
        installation
            .client(installation.publicUrl)
            .post("auth/login", Map.of("email", "x".repeat(1_100_000)));

    assertThat(refused.statusCode()).isEqualTo(413);
    assertThat(Http.parse(refused.body()).path("code").asText()).isEqualTo("too_large");
  }

  private void assertEverythingWorksAt(URI baseUrl) {
    BrowserLikeClient client = installation.client(baseUrl);

    HttpResponse<String> page = client.get("j/" + workshop.joinCode());
    assertThat(page.headers().firstValue("Strict-Transport-Security")).isPresent();
    assertThat(page.body()).contains("<base href=\"/workshops/\"", "<script");
    assertThat(LINK.matcher(page.body()).results().map(link -> baseUrl.resolve(link.group(1))))
        .hasSizeGreaterThan(2)
        .allSatisfy(
            link -> {
              assertThat(link.toString()).startsWith(baseUrl.toString());
              assertThat(client.get(link.toString()).statusCode()).isEqualTo(200);
            });

    assertThat(client.join(workshop, "Ada").headers().firstValue("Set-Cookie").orElseThrow())
        .containsPattern("Path=/workshops/?(;|$)")
        .containsIgnoringCase("; Secure")
        .containsIgnoringCase("; HttpOnly");
    BrowserLikeClient.ChatSocket socket = client.enter(workshop);
    socket.chat("Through " + baseUrl);
    socket.close();

    assertThat(client.post("auth/logout", Map.of(), "Origin", "https://other.example").statusCode())
        .isEqualTo(403);
    assertThat(client.get("api/v1/auth/me").statusCode()).isEqualTo(200);
    assertThat(client.get("q/metrics").statusCode()).isEqualTo(404);
    assertThat(client.post("auth/logout", Map.of()).statusCode()).isEqualTo(204);
    assertThat(client.get("api/v1/auth/me").statusCode()).isEqualTo(401);
  }

  /**
   * The socket has been open since the stack started, so the tests before this one did the waiting.
   */
  @Test
  void anIdleSocketOutlastsTheProxysTimeout() throws IOException {
    assertThat(Files.readString(Checkout.ROOT.resolve("ops/nginx.conf")))
        .contains("proxy_read_timeout 60s;");
    Installation.IdleSocket idle = installation.idleSocket();
    Instant due = idle.since().plus(PAST_THE_IDLE_TIMEOUT);
    Waits.within(PAST_THE_IDLE_TIMEOUT.multipliedBy(2), "the timeout to pass")
        .until(() -> Instant.now().isAfter(due));

    idle.socket().chat("Still here");
  }
}

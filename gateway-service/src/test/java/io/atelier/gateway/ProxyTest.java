package io.atelier.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.nullValue;

import io.atelier.protocol.ErrorCode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProxyTest extends GatewayFixture {
  private static final int MIB = 1024 * 1024;
  private static final String FILES = WORKSHOP + "/files";
  private static final String CHUNKED = "Transfer-Encoding: chunked";

  @Test
  void methodQueryAndBodyArriveAsTheyWereSent() {
    byte[] body = new byte[MIB];
    new Random(1).nextBytes(body);

    Response response =
        signedIn().urlEncodingEnabled(false).body(body).patch(WORKSHOP + "?q=a%2Fb%20c");

    assertThat(response.asByteArray()).isEqualTo(body);
    assertThat(onlyForwarded().method()).isEqualTo(HttpMethod.PATCH);
    assertThat(onlyForwarded().uri()).isEqualTo(WORKSHOP + "?q=a%2Fb%20c");
  }

  @Test
  void onlyListedHeadersCrossInEitherDirection() {
    Map<String, String> passed =
        Map.of(
            "Content-Range", "bytes 0-1/9",
            "ETag", "\"v1\"",
            "Cache-Control", "private, immutable",
            "Content-Disposition", "attachment; filename*=UTF-8''%C3%A9.pdf");
    answerWith(
        request -> {
          request.response().headers().addAll(passed).add("Set-Cookie", "a=b").add("X-Inner", "1");
          request.response().setStatusCode(206).end("ab");
        });

    signedIn()
        .headers("Range", "bytes=0-1", "X-Forwarded-For", "203.0.113.9", "X-Role", "admin")
        .headers("X-Forwarded-Host", "other.example", "X-Forwarded-Prefix", "/other")
        .get(FILES + "/f1")
        .then()
        .statusCode(206)
        .headers(passed)
        .header("Set-Cookie", nullValue())
        .header("X-Inner", nullValue())
        .header("Content-Security-Policy", containsString("sandbox"));

    assertThat(onlyForwarded().headers().names())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .containsExactlyInAnyOrder(
            "host",
            "authorization",
            "x-request-id",
            "accept",
            "accept-encoding",
            "range",
            "x-forwarded-host",
            "x-forwarded-proto");
    assertThat(onlyForwarded().getHeader("X-Forwarded-Host")).startsWith("127.0.0.1:");
  }

  @Test
  void answersWithoutABodyLeaveTheConnectionUsable() throws IOException {
    answerWith(
        request -> request.response().setStatusCode(Integer.parseInt(request.query())).end());

    try (RawClient client = new RawClient()) {
      List<String> asked = List.of("GET 304", "DELETE 204", "HEAD 200", "GET 404");
      for (String each : asked) {
        client.request(each.replace(" ", " " + WORKSHOP + "?"), "Authorization: " + bearer());
      }
      for (String each : asked) {
        assertThat(client.head()).startsWith("HTTP/1.1" + each.substring(each.indexOf(' ')));
      }
    }
  }

  @Test
  void aDeclaredLengthOverTheLimitIsRefused() throws IOException {
    assertProblem(signedIn().body(new byte[MIB + 1]).post(WORKSHOP), ErrorCode.TOO_LARGE);
    try (RawClient client =
        post(FILES, "Content-Length: " + (51 * MIB + 1), "Expect: 100-continue")) {
      assertThat(client.head()).startsWith("HTTP/1.1 413");
    }
    assertThat(forwarded()).isEmpty();
  }

  @Test
  void aChunkedBodyOverTheLimitIsRefusedBeforeItEnds() throws IOException {
    try (RawClient client = post(WORKSHOP, CHUNKED, "Expect: 100-continue")) {
      assertThat(client.head()).startsWith("HTTP/1.1 100");
      client.sendChunk(MIB + 1);
      assertThat(client.head()).startsWith("HTTP/1.1 413");
    }
    assertThat(forwarded()).isEmpty();
  }

  @Test
  void aChunkedUploadOverTheLimitNeverLooksWholeToTheReplica() throws IOException {
    var ended = new AtomicBoolean();
    answerWith(request -> request.handler(chunk -> {}).endHandler(end -> ended.set(true)));

    try (RawClient client = post(FILES, CHUNKED, "")) {
      for (int i = 0; i < 52; i++) {
        client.sendChunk(MIB);
      }
      client.sendChunk(0);
      assertThat(client.head()).startsWith("HTTP/1.1 413");
    }
    awaitUpstreamsClosed();
    assertThat(ended).isFalse();
  }

  @Test
  void anUploadMovesAtTheReplicasPace() throws Exception {
    answerWith(HttpServerRequest::pause);
    var sent = new AtomicLong();

    try (RawClient client = post(FILES, "Content-Length: " + Flood.TOTAL_BYTES, "")) {
      CompletableFuture<Void> sending = Flood.from(client, sent);
      await().until(() -> !forwarded().isEmpty());
      assertThat(Flood.awaitStandstill(sent)).isLessThan(Flood.TOTAL_BYTES / 2);

      HttpServerRequest upload = onlyForwarded();
      upload.endHandler(end -> upload.response().setStatusCode(201).end()).resume();
      sending.get(30, TimeUnit.SECONDS);
      assertThat(client.head()).startsWith("HTTP/1.1 201");
      assertThat(upload.bytesRead()).isEqualTo(Flood.TOTAL_BYTES);
    }
  }

  @Test
  void anAbandonedUploadIsBrokenOffAtTheReplica() throws IOException {
    try (RawClient client = post(FILES, CHUNKED, "")) {
      client.sendChunk(100);
      await().until(() -> !forwarded().isEmpty());
    }
    awaitUpstreamsClosed();
    assertThat(onlyForwarded().isEnded()).isFalse();
  }

  @Test
  void aReplicaMayRefuseAnUploadBeforeItsEnd() throws IOException {
    answerWith(request -> request.response().setStatusCode(403).end());

    try (RawClient client = post(FILES, CHUNKED, "")) {
      client.sendChunk(100);
      assertThat(client.head()).startsWith("HTTP/1.1 403");
      awaitUpstreamsClosed();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDownloadMovesAtTheClientsPaceAndStopsIfItLeaves(boolean stays) throws IOException {
    var flood = new Flood();
    answerWith(
        request -> {
          request.response().putHeader("Content-Length", Integer.toString(Flood.TOTAL_BYTES));
          flood.into(request.response(), Buffer.buffer(new byte[65536]), request.response()::end);
        });

    try (RawClient client =
        new RawClient().request("GET " + FILES + "/f1", "Authorization: " + bearer())) {
      assertThat(client.head()).startsWith("HTTP/1.1 200");
      assertThat(flood.awaitStandstill()).isLessThan(Flood.TOTAL_BYTES / 2);
      if (stays) {
        assertThat(client.read(Flood.TOTAL_BYTES).length).isEqualTo(Flood.TOTAL_BYTES);
      }
    }
    if (!stays) {
      await()
          .until(() -> onlyForwarded().response().closed() || onlyForwarded().response().ended());
    }
  }

  @Test
  void aResponseThatIsCutShortDoesNotLookWhole() throws IOException {
    answerWith(request -> request.response().setChunked(true).write("half"));

    try (RawClient client =
        new RawClient().request("GET " + WORKSHOP, "Authorization: " + bearer())) {
      assertThat(client.head()).startsWith("HTTP/1.1 200");
      onlyForwarded().connection().close();
      assertThat(client.read(100)).asString(UTF_8).isEqualTo("4\r\nhalf\r\n");
    }
  }

  private RawClient post(String path, String framing, String more) throws IOException {
    return new RawClient().request("POST " + path, "Authorization: " + bearer(), framing, more);
  }
}

package io.atelier.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.gateway.http.RawChannels;
import io.atelier.protocol.ErrorCode;
import io.netty.buffer.Unpooled;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.http.WebSocketConnectOptions;
import io.vertx.core.net.NetSocket;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TunnelTest extends GatewayFixture {
  @Inject Vertx vertx;

  @Test
  void aRealClientNegotiatesCompressionAndTalksThroughTheTunnel() {
    WebSocketClient client =
        vertx.createWebSocketClient(
            new WebSocketClientOptions().setTryUsePerMessageCompression(true));
    var options =
        new WebSocketConnectOptions()
            .setHost("127.0.0.1")
            .setPort(RestAssured.port)
            .setURI(SOCKET + "?after=41")
            .addHeader("Authorization", bearer());
    List<String> echoes = new CopyOnWriteArrayList<>();
    List<String> texts = List.of("Hello", "é😀".repeat(5000), "Goodbye");

    WebSocket socket = FakeReplica.finished(client.connect(options));
    socket.textMessageHandler(echoes::add);
    texts.forEach(socket::writeTextMessage);

    await().untilAsserted(() -> assertThat(echoes).isEqualTo(texts));
    assertThat(onlyForwarded().query()).isEqualTo("after=41");
    assertThat(onlyForwarded().getHeader("Sec-WebSocket-Extensions")).contains("deflate");
    assertThat(caller().identity().userId()).isEqualTo("user-" + token);
    FakeReplica.finished(socket.close().compose(closed -> client.close()));
  }

  @Test
  void onlyListedHeadersReachTheNode() throws IOException {
    try (RawClient client =
        upgrade("Cookie: a=b", "X-Role: admin", "Sec-WebSocket-Protocol: any")) {
      assertThat(client.head()).startsWith("HTTP/1.1 101");
    }
    assertThat(onlyForwarded().headers().names())
        .noneMatch(name -> name.matches("(?i)cookie|x-role|sec-websocket-protocol"));
  }

  @Test
  void aFrameInTheSamePacketAsTheHandshakeArrives() throws IOException {
    String head =
        "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: x\r\n\r\n";
    byte[] packet = Buffer.buffer(head).appendBuffer(RawNode.textFrame("snapshot")).getBytes();
    answerWith(
        request ->
            RawChannels.of(request)
                .pipeline()
                .firstContext()
                .writeAndFlush(Unpooled.wrappedBuffer(packet))
                .syncUninterruptibly());

    try (RawClient client = openSocket()) {
      assertThat(client.frame()).isEqualTo("snapshot");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 404, 429, 503})
  void anythingButAnUpgradeIsPassedOnAndItsConnectionClosed(int status) throws IOException {
    answerWith(
        request ->
            request.response().setStatusCode(status).putHeader("Retry-After", "7").end("no"));

    try (RawClient client = upgrade()) {
      assertThat(client.head()).startsWith("HTTP/1.1 " + status).contains("Retry-After: 7");
      assertThat(client.read(2)).asString(UTF_8).isEqualTo("no");
      assertThat(forwarded()).hasSize(status == 503 ? 2 : 1);
      awaitUpstreamsClosed();

      assertThat(client.request("GET /internal/ready").head()).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void anUpgradeThatIsWholeOnlyOnceTheNodeHasGoneDoesNotCount() throws IOException {
    answerWith(
        request -> {
          request.response().putHeader("Upgrade", "websocket");
          request.toNetSocket().onSuccess(NetSocket::close);
        });

    try (RawClient client = upgrade()) {
      assertThat(client.head()).startsWith("HTTP/1.1 503");
    }
  }

  @Test
  void aPlainRequestForTheSocketIsRefused() {
    assertProblem(signedIn().get(SOCKET), ErrorCode.INVALID_INPUT);
  }

  @Test
  void aClientThatLeavesDuringTheHandshakeLeavesNothingBehind() throws IOException {
    answerWith(request -> {});

    RawClient client = upgrade();
    await().until(() -> !forwarded().isEmpty());
    client.close();

    awaitUpstreamsClosed();
    assertThat(forwarded()).hasSize(1);
  }

  @Test
  void aClientThatVanishesIsClosedAtTheNode() throws IOException {
    openSocket().close();

    awaitUpstreamsClosed();
  }

  @Test
  void theNodesOwnCloseIsTheLastFrame() throws IOException {
    answerWith(request -> request.toWebSocket().onSuccess(socket -> socket.close((short) 4403)));

    try (RawClient client = openSocket()) {
      assertThat(client.frame()).isEqualTo("close 4403");
      assertThat(client.frame()).isEqualTo("cut");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, close 1012", "1, cut", "5, cut"})
  void whenTheNodeDiesTheClientIsToldUnlessAFrameIsHalfSent(int bytesOfNextFrame, String expected)
      throws IOException {
    var node = new RawNode();
    answerWith(node);

    try (RawClient client = openSocket()) {
      node.socket().write(RawNode.textFrame("whole"));
      node.socket().end(RawNode.textFrame("never finished").slice(0, bytesOfNextFrame));

      assertThat(client.frame()).isEqualTo("whole");
      assertThat(client.frame()).isEqualTo(expected);
    }
  }

  @Test
  void aClientThatStopsReadingHoldsTheNodeBackAndLosesNothing() throws IOException {
    var node = new RawNode();
    answerWith(node);
    String text = "x".repeat(60_000);
    Buffer frame = RawNode.textFrame(text);

    try (RawClient client = openSocket()) {
      NetSocket socket = node.socket();
      var flood = new Flood();
      flood.into(socket, frame, () -> socket.write(RawNode.textFrame("last")));
      assertThat(flood.awaitStandstill()).isLessThan(Flood.TOTAL_BYTES / 4);

      answerWith(FakeReplica::echo);
      try (RawClient other = openSocket()) {
        other.sendText("unaffected");
        assertThat(other.frame()).isEqualTo("unaffected");
      }

      for (int read = 0; read < Flood.TOTAL_BYTES; read += frame.length()) {
        assertThat(client.frame()).isEqualTo(text);
      }
      assertThat(client.frame()).isEqualTo("last");
    }
  }

  @Test
  void aNodeThatStopsReadingHoldsTheClientBack() throws Exception {
    var node = new RawNode();
    answerWith(node);
    var sent = new AtomicLong();
    var received = new AtomicLong();

    try (RawClient client = openSocket()) {
      node.socket().pause().handler(bytes -> received.addAndGet(bytes.length()));
      CompletableFuture<Void> sending = Flood.from(client, sent);
      assertThat(Flood.awaitStandstill(sent)).isLessThan(Flood.TOTAL_BYTES / 2);

      node.socket().resume();
      sending.get(30, TimeUnit.SECONDS);
      await().until(() -> received.get() == Flood.TOTAL_BYTES);
    }
  }
}

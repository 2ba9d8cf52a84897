package io.atelier.realtime.socket;

import static io.atelier.realtime.fixture.RawSocket.CONTINUATION;
import static io.atelier.realtime.fixture.RawSocket.FIN;
import static io.atelier.realtime.fixture.RawSocket.PING;
import static io.atelier.realtime.fixture.RawSocket.TEXT;
import static io.atelier.realtime.fixture.RawSocket.frame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CompressionTest extends NodeFixture {
  private static final int COMPRESSED = 0x40;
  private static final String ACCEPTED =
      "permessage-deflate; server_no_context_takeover; client_no_context_takeover";

  private RawSocket offering(String extensions, String query) throws IOException {
    Map<String, String> headers = upgradeHeaders(room.addParticipant(Role.ATTENDEE));
    headers.put(DeflateOffer.HEADER, extensions);
    return request(socketPath() + query, headers);
  }

  private RawSocket compressing() throws IOException {
    RawSocket socket = offering("permessage-deflate", "");
    socket.next("snapshot");
    return socket;
  }

  private static byte[] deflated(String text) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(text.getBytes(UTF_8));
    byte[] bytes = new byte[100_000];
    return Arrays.copyOf(bytes, deflater.deflate(bytes, 0, bytes.length, Deflater.SYNC_FLUSH) - 4);
  }

  private static RawSocket.Received nextMessage(RawSocket socket) throws IOException {
    return socket.readUntil(
        one -> one.opcode() == TEXT && one.json().path("type").asText().equals("message"));
  }

  @Test
  void onlyAnOfferThatCanBeKeptIsAccepted() throws IOException {
    assertThat(
            offering("deflate-frame, permessage-deflate; client_max_window_bits", "")
                .header("sec-websocket-extensions"))
        .isEqualTo(ACCEPTED);
    assertThat(
            offering("permessage-deflate; server_max_window_bits=15", "")
                .header("sec-websocket-extensions"))
        .isEqualTo(ACCEPTED + "; server_max_window_bits=15");
    for (String offer :
        List.of(
            "deflate-frame",
            "permessage-deflate; server_max_window_bits=10",
            "permessage-deflate; odd")) {
      RawSocket socket = offering(offer, "");
      assertThat(socket.header("sec-websocket-extensions")).isNull();
      socket.next("snapshot");
    }
  }

  @Test
  void largeFramesAreCompressedForThoseWhoAskedLiveAndInReplay() throws IOException {
    List<String> sent = List.of("small", "größer ".repeat(200), "small again", "x".repeat(70_000));
    RawSocket plain = joinAs(Role.ATTENDEE);
    RawSocket live = compressing();
    sent.forEach(content -> commit(Audience.EVERYONE, content));

    for (RawSocket socket : List.of(plain, live, offering("permessage-deflate", "?after=0"))) {
      for (String content : sent) {
        RawSocket.Received message = nextMessage(socket);
        assertThat(contentOf(message.json())).isEqualTo(content);
        assertThat(message.compressed()).isEqualTo(socket != plain && content.length() > 512);
      }
    }
  }

  @Test
  void aClientsMessageMayBeCompressedWholeOrInFragments() throws IOException {
    RawSocket socket = compressing();
    byte[] ping = deflated("{\"type\":\"ping\",\"padding\":\"" + "é".repeat(5_000) + "\"}");

    socket.sendBytes(
        frame(FIN | COMPRESSED | TEXT, ping),
        frame(COMPRESSED | TEXT, Arrays.copyOf(ping, 9)),
        frame(FIN | PING, new byte[0]),
        frame(FIN | CONTINUATION, Arrays.copyOfRange(ping, 9, ping.length)));
    socket.send("{\"type\":\"ping\"}");

    for (int i = 0; i < 3; i++) {
      assertThat(socket.next().path("type").asText()).isEqualTo("pong");
    }
  }

  @Test
  void whatInflatesPastTheLimitOrBreaksTheRulesClosesTheSocket() throws IOException {
    byte[] small = deflated("{}");

    assertThat(closeAfter(frame(FIN | COMPRESSED | TEXT, deflated(" ".repeat(50_000_000)))))
        .isEqualTo(1009);
    assertThat(closeAfter(frame(FIN | TEXT, new byte[(128 << 10) + 1]))).isEqualTo(1009);
    assertThat(closeAfter(frame(FIN | COMPRESSED | TEXT, new byte[] {-1, -1, -1}))).isEqualTo(1007);
    assertThat(closeAfter(frame(FIN | 0x20 | TEXT, small))).isEqualTo(1002);
    assertThat(closeAfter(frame(FIN | COMPRESSED | PING, small))).isEqualTo(1002);
    assertThat(closeAfter(frame(TEXT, small), frame(FIN | COMPRESSED | CONTINUATION, small)))
        .isEqualTo(1002);
  }

  private int closeAfter(byte[]... frames) throws IOException {
    RawSocket socket = compressing();
    socket.sendBytes(frames);
    return socket.closeCode();
  }
}

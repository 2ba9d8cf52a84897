package io.atelier.realtime.socket;

import static io.atelier.realtime.fixture.RawSocket.BINARY;
import static io.atelier.realtime.fixture.RawSocket.CLOSE;
import static io.atelier.realtime.fixture.RawSocket.CONTINUATION;
import static io.atelier.realtime.fixture.RawSocket.FIN;
import static io.atelier.realtime.fixture.RawSocket.PING;
import static io.atelier.realtime.fixture.RawSocket.PONG;
import static io.atelier.realtime.fixture.RawSocket.TEXT;
import static io.atelier.realtime.fixture.RawSocket.frame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * What the node does with frames that no browser would send. The input is generated from a seed.
 */
@QuarkusTest
class FrameValidatorTest extends NodeFixture {
  private static final int MAX_MESSAGE_BYTES = 128 << 10;
  private static final int STAYS_OPEN = 0;
  private static final byte[] JSON_PING = frame(FIN | TEXT, "{\"type\":\"ping\"}".getBytes(UTF_8));

  private final Random random = new Random(6455);

  @Test
  void everyFirstByteOfAFrameGetsTheAnswerThatTheRfcGivesIt() throws IOException {
    for (int head = 0; head < 256; head++) {
      int expected =
          switch (head) {
            case FIN | TEXT, FIN | PING, FIN | PONG -> STAYS_OPEN;
            case FIN | BINARY, BINARY -> 1003;
            // The rest use a reserved bit or opcode, or break the rules of fragments.
            default -> 1002;
          };
      if (head != (FIN | CLOSE)) {
        assertThat(outcomeOf(frame(head, "{}".getBytes(UTF_8))))
            .as("first byte %02x", head)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void textIsRefusedExactlyWhenItIsNotUtf8HoweverItIsCut() throws IOException {
    List<String> pieces =
        List.of(
            "41",
            "c3a9",
            "e282ac",
            "f09f8e93",
            "ed9fbf",
            "f48fbfbf",
            "00",
            "efbfbd", // valid
            "80",
            "c0af",
            "e080af",
            "eda080",
            "f4908080",
            "ff",
            "e282",
            "f09f");
    Set<Integer> seen = new HashSet<>();
    for (int round = 0; round < 80; round++) {
      String hex =
          random
              .ints(1 + random.nextInt(3), 0, round % 2 == 0 ? 8 : pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      byte[] text = HexFormat.of().parseHex(hex);

      int outcome = outcomeOf(cutUp(text));

      assertThat(outcome).as(hex).isEqualTo(isUtf8(text) ? STAYS_OPEN : 1007);
      seen.add(outcome);
    }
    assertThat(seen).containsExactlyInAnyOrder(STAYS_OPEN, 1007);
  }

  @Test
  void aCommandCutAnywhereArrivesWhole() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    byte[] command = "{\"type\":\"chat\",\"content\":\"é€🎓\"}".getBytes(UTF_8);

    for (int round = 0; round < 20; round++) {
      socket.sendBytes(cutUp(command));
      assertThat(contentOf(socket.next("message", "error"))).isEqualTo("é€🎓");
    }
  }

  @Test
  void damagedJsonAlwaysGetsOneAnswerAndNeverAFault() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    String alphabet = "{}[]\":,\\u0 -e9\n";

    for (int round = 0; round < 150; round++) {
      StringBuilder text = new StringBuilder("{\"type\":\"chat\",\"id\":\"c1\",\"content\":[1]}");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        text.setCharAt(
            random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      }
      socket.send(text.toString());

      assertThat(socket.next("ack", "error").path("code").asText("ack"))
          .as(text.toString())
          .isIn("ack", "malformed_json", "invalid_input");
    }
  }

  @Test
  void aMessageMayFillTheLimitAndNotPassItInOneFrameOrSeveral() throws IOException {
    byte[] full = " ".repeat(MAX_MESSAGE_BYTES).getBytes(UTF_8);
    byte[] over = " ".repeat(MAX_MESSAGE_BYTES + 1).getBytes(UTF_8);
    byte[] claimsATerabyte =
        ByteBuffer.allocate(10).putShort((short) 0x81ff).putLong(1L << 40).array();

    assertThat(outcomeOf(frame(FIN | TEXT, full))).isEqualTo(STAYS_OPEN);
    assertThat(outcomeOf(cutUp(full))).isEqualTo(STAYS_OPEN);
    assertThat(outcomeOf(frame(FIN | TEXT, over))).isEqualTo(1009);
    assertThat(outcomeOf(cutUp(over))).isEqualTo(1009);
    assertThat(outcomeOf(claimsATerabyte)).isEqualTo(1009);
  }

  @Test
  void otherBreachesOfTheProtocolCloseWith1002() throws IOException {
    byte[] unmasked = {(byte) (FIN | TEXT), 2, '{', '}'};

    assertThat(outcomeOf(unmasked)).isEqualTo(1002);
    assertThat(outcomeOf(frame(FIN | PING, new byte[126]))).isEqualTo(1002);
    assertThat(outcomeOf(frame(FIN | CLOSE, new byte[] {3}))).isEqualTo(1002);
    assertThat(outcomeOf(frame(FIN | CLOSE, new byte[] {0, 1}))).isEqualTo(1002);
  }

  @Test
  void aFloodOfAnyKindOfFrameClosesWith4429() throws IOException {
    for (byte[] one : List.of(JSON_PING, frame(FIN | PING, new byte[0]))) {
      RawSocket socket = joinAs(Role.ATTENDEE);

      socket.sendBytes(Collections.nCopies(5_000, one).toArray(byte[][]::new));

      assertThat(socket.closeCode()).isEqualTo(4429);
    }
  }

  @Test
  void nothingIsDoneAfterTheServerHasClosed() throws IOException {
    byte[] chat = frame(FIN | TEXT, "{\"type\":\"chat\",\"content\":\"late\"}".getBytes(UTF_8));
    RawSocket witness = joinAs(Role.ATTENDEE);

    assertThat(outcomeOf(frame(FIN | BINARY, new byte[1]), chat)).isEqualTo(1003);

    witness.chat("c1", "first");
    assertThat(contentOf(witness.next("message"))).isEqualTo("first");
  }

  @Test
  void pingsAndTheClientsCloseAreEchoed() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    socket.fallSilent();
    byte[] goingAway = {0x03, (byte) 0xe9};

    socket.sendBytes(frame(FIN | PING, new byte[] {7}), frame(FIN | CLOSE, goingAway));

    assertThat(socket.readUntil(one -> one.opcode() == PONG).payload().array()).containsExactly(7);
    assertThat(socket.readUntil(one -> one.opcode() == CLOSE).payload().array())
        .isEqualTo(goingAway);
    assertThatThrownBy(socket::read).isInstanceOf(EOFException.class);
  }

  /** The code with which a new socket is closed for these frames, or {@link #STAYS_OPEN}. */
  private int outcomeOf(byte[]... frames) throws IOException {
    try (RawSocket socket = joinAs(Role.ATTENDEE)) {
      socket.fallSilent();
      socket.sendBytes(frames);
      socket.sendBytes(JSON_PING);
      RawSocket.Received last =
          socket.readUntil(
              one ->
                  one.opcode() == CLOSE
                      || UTF_8
                          .decode(one.payload().duplicate())
                          .toString()
                          .startsWith("{\"type\":\"pong\""));
      return last.opcode() == CLOSE ? last.payload().getShort(0) : STAYS_OPEN;
    }
  }

  /** One message as three fragments, any of which may be empty, with a ping among them. */
  private byte[][] cutUp(byte[] text) {
    int[] cuts = random.ints(2, 0, text.length + 1).sorted().toArray();
    return new byte[][] {
      frame(TEXT, Arrays.copyOfRange(text, 0, cuts[0])),
      frame(FIN | PING, new byte[0]),
      frame(CONTINUATION, Arrays.copyOfRange(text, cuts[0], cuts[1])),
      frame(FIN | CONTINUATION, Arrays.copyOfRange(text, cuts[1], text.length))
    };
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}

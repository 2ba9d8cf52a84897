package io.atelier.realtime.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.internal.Admissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Test;

class FirstFrameTest {
  @Test
  void partsThatWereCompressedApartInflateToTheWholeFrame() throws DataFormatException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      // With the highest threshold, what lies between two compressed parts needs several blocks.
      FrameCompressor compressor = new FrameCompressor(List.of(0, 512, 70_000).get(round % 3));
      List<String> texts =
          Stream.generate(() -> text(random)).limit(1 + random.nextInt(6)).toList();
      List<SnapshotPart> parts =
          texts.stream().map(text -> new SnapshotPart(text, random.nextBoolean())).toList();
      String expected = Admissions.frameStart(round, false) + String.join(",", texts) + "}}";

      assertThat(payloadOf(FirstFrame.ofSnapshot(round, false, parts, compressor)))
          .isEqualTo(expected);
      assertThat(payloadOf(FirstFrame.ofSnapshot(round, false, parts, null))).isEqualTo(expected);
    }
  }

  @Test
  void framesShareTheCompressedFormOfAPart() {
    FrameCompressor compressor = new FrameCompressor(512);
    SnapshotPart part = new SnapshotPart("\"agenda\":\"" + "Lunch ".repeat(10_000) + "\"", true);
    FirstFrame first = FirstFrame.ofSnapshot(1, false, List.of(part), compressor);
    FirstFrame second = FirstFrame.ofSnapshot(2, true, List.of(part), compressor);

    assertThat(first.bytes()).isLessThan(1_000);
    assertThat(first.pieces())
        .filteredOn(piece -> piece.length > 100)
        .singleElement()
        .isSameAs(part.deflated(compressor));
    assertThat(second.pieces())
        .filteredOn(piece -> piece.length > 100)
        .singleElement()
        .isSameAs(part.deflated(compressor));
  }

  private static String text(Random random) {
    int length = List.of(1, 40, 600, 40_000, 90_000).get(random.nextInt(5));
    String letters =
        random
            .ints(Math.min(length, 500), 'a', 'ž')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return letters.repeat(1 + length / 500).substring(0, length);
  }

  private static String payloadOf(FirstFrame first) throws DataFormatException {
    byte[] frame = Frames.join(first.pieces());
    assertThat(frame.length)
        .isEqualTo(first.bytes())
        .isEqualTo(Frames.headLength(frame, 0) + Frames.payloadLength(frame, 0));
    byte[] payload = Arrays.copyOfRange(frame, Frames.headLength(frame, 0), frame.length);
    return new String(
        Frames.isCompressed(frame, 0)
            ? new FrameCompressor(0).inflate(payload, Integer.MAX_VALUE)
            : payload,
        UTF_8);
  }
}

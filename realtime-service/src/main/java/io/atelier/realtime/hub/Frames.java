package io.atelier.realtime.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;

/** Encodes a server's WebSocket text frames (RFC 6455, section 5.2), which are never masked. */
public final class Frames {
  private static final byte FINAL_TEXT = (byte) 0x81;
  private static final byte COMPRESSED = 0x40;
  private static final byte LENGTH_IN_16_BITS = 126;
  private static final byte LENGTH_IN_64_BITS = 127;

  private Frames() {}

  public static byte[] text(String text) {
    byte[] payload = text.getBytes(UTF_8);
    return of(payload, payload.length, false);
  }

  static byte[] of(byte[] payload, int length, boolean compressed) {
    byte[] head = head(length, compressed);
    return ByteBuffer.allocate(head.length + length).put(head).put(payload, 0, length).array();
  }

  /** What comes before a payload of this length. */
  static byte[] head(int length, boolean compressed) {
    byte first = compressed ? FINAL_TEXT | COMPRESSED : FINAL_TEXT;
    if (length < LENGTH_IN_16_BITS) {
      return new byte[] {first, (byte) length};
    }
    return length <= 0xffff
        ? ByteBuffer.allocate(4).put(first).put(LENGTH_IN_16_BITS).putShort((short) length).array()
        : ByteBuffer.allocate(10).put(first).put(LENGTH_IN_64_BITS).putLong(length).array();
  }

  static boolean isCompressed(byte[] frames, int at) {
    return (frames[at] & COMPRESSED) != 0;
  }

  /** Of the frame that begins at this index. */
  static int headLength(byte[] frames, int at) {
    return switch (frames[at + 1]) {
      case LENGTH_IN_16_BITS -> 4;
      case LENGTH_IN_64_BITS -> 10;
      default -> 2;
    };
  }

  static int payloadLength(byte[] frames, int at) {
    return switch (frames[at + 1]) {
      case LENGTH_IN_16_BITS -> ByteBuffer.wrap(frames).getChar(at + 2);
      case LENGTH_IN_64_BITS -> (int) ByteBuffer.wrap(frames).getLong(at + 2);
      default -> frames[at + 1];
    };
  }

  /** The frames one after another, for a single write. */
  static byte[] join(List<byte[]> frames) {
    if (frames.size() == 1) {
      return frames.get(0);
    }
    ByteBuffer joined = ByteBuffer.allocate(frames.stream().mapToInt(frame -> frame.length).sum());
    frames.forEach(joined::put);
    return joined.array();
  }
}

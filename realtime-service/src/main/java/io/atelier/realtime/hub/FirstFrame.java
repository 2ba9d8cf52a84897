package io.atelier.realtime.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.internal.Admissions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished WebSocket frame as pieces, of which the large ones are shared with other frames. They
 * must never be changed.
 */
public record FirstFrame(List<byte[]> pieces, int bytes) {
  private static final byte[] COMMA = {','};

  static FirstFrame of(String text) {
    byte[] frame = Frames.text(text);
    return new FirstFrame(List.of(frame), frame.length);
  }

  /**
   * Joins a snapshot's parts. With a compressor, each large part goes as the deflate blocks that it
   * was compressed to by itself, and what lies between them as stored blocks.
   */
  static FirstFrame ofSnapshot(
      long seq, boolean partial, List<SnapshotPart> parts, @Nullable FrameCompressor compressor) {
    boolean compressed =
        compressor != null && parts.stream().anyMatch(part -> part.deflated(compressor) != null);
    Payload payload = new Payload(compressed);
    payload.addPlain(Admissions.frameStart(seq, partial).getBytes(UTF_8));
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        payload.addPlain(COMMA);
      }
      byte[] blocks = compressor == null ? null : parts.get(i).deflated(compressor);
      if (blocks == null) {
        payload.addPlain(parts.get(i).plain());
      } else {
        payload.addBlocks(blocks);
      }
    }
    payload.addPlain(Admissions.FRAME_END.getBytes(UTF_8));
    return payload.finish();
  }

  private static final class Payload {
    /** RFC 1951, section 3.2.4. */
    private static final int MAX_STORED_BYTES = 0xffff;

    /** The start of an empty stored block, whose other four bytes the client adds (RFC 7692). */
    private static final byte[] MESSAGE_END = {0};

    private final boolean compressed;
    private final List<byte[]> pieces = new ArrayList<>();

    /** What has not been given a stored block's head yet. */
    private final List<byte[]> plain = new ArrayList<>();

    Payload(boolean compressed) {
      this.compressed = compressed;
    }

    void addPlain(byte[] bytes) {
      (compressed ? plain : pieces).add(bytes);
    }

    void addBlocks(byte[] blocks) {
      storePlain();
      pieces.add(blocks);
    }

    FirstFrame finish() {
      if (compressed) {
        addBlocks(MESSAGE_END);
      }
      int length = pieces.stream().mapToInt(piece -> piece.length).sum();
      byte[] head = Frames.head(length, compressed);
      pieces.add(0, head);
      return new FirstFrame(pieces, head.length + length);
    }

    private void storePlain() {
      byte[] bytes = Frames.join(plain);
      plain.clear();
      for (int from = 0; from < bytes.length; from += MAX_STORED_BYTES) {
        int length = Math.min(MAX_STORED_BYTES, bytes.length - from);
        pieces.add(
            ByteBuffer.allocate(5 + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0)
                .putShort((short) length)
                .putShort((short) ~length)
                .put(bytes, from, length)
                .array());
      }
    }
  }
}

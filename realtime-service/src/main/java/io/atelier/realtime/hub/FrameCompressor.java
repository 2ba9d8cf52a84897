package io.atelier.realtime.hub;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Compresses frames by RFC 7692 without context takeover, so that one result serves every socket.
 * Threads have compressors, and no socket has any. Thread-safe.
 */
public final class FrameCompressor {

  /** Each message ends with these, and so leaves them out. */
  private static final byte[] TAIL = {0, 0, -1, -1};

  private final ThreadLocal<Deflater> deflaters =
      ThreadLocal.withInitial(() -> new Deflater(Deflater.DEFAULT_COMPRESSION, true));
  private final ThreadLocal<Deflater> fastDeflaters =
      ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED, true));
  private final ThreadLocal<Inflater> inflaters = ThreadLocal.withInitial(() -> new Inflater(true));
  private final int thresholdBytes;

  public FrameCompressor(int thresholdBytes) {
    this.thresholdBytes = thresholdBytes;
  }

  /** Takes finished frames. Those that are small, or compressed already, stay as they are. */
  public byte[] apply(byte[] frames) {
    List<byte[]> parts = new ArrayList<>();
    int copiedTo = 0;
    for (int at = 0; at < frames.length; ) {
      int from = at + Frames.headLength(frames, at);
      int to = from + Frames.payloadLength(frames, at);
      if (to - from > thresholdBytes && !Frames.isCompressed(frames, at)) {
        byte[] blocks = deflate(deflaters.get(), frames, from, to);
        if (blocks != null) {
          parts.add(Arrays.copyOfRange(frames, copiedTo, at));
          parts.add(Frames.of(blocks, blocks.length - TAIL.length, true));
          copiedTo = to;
        }
      }
      at = to;
    }
    if (parts.isEmpty()) {
      return frames;
    }
    parts.add(Arrays.copyOfRange(frames, copiedTo, frames.length));
    return Frames.join(parts);
  }

  /**
   * Deflate blocks that refer to nothing before them and end on a byte, so that they can stand
   * anywhere in a message. Null for bytes that are few, or that would not become fewer.
   *
   * @param shared whether many will be sent them, which is worth more time for a smaller size
   */
  byte @Nullable [] blocksOf(byte[] bytes, boolean shared) {
    Deflater deflater = (shared ? deflaters : fastDeflaters).get();
    return bytes.length > thresholdBytes ? deflate(deflater, bytes, 0, bytes.length) : null;
  }

  /** A client's message. It stops soon after the limit, so the caller must check the length. */
  public byte[] inflate(byte[] payload, int maxBytes) throws DataFormatException {
    Inflater inflater = inflaters.get();
    inflater.reset();
    inflater.setInput(
        ByteBuffer.allocate(payload.length + TAIL.length).put(payload).put(TAIL).array());
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    byte[] part = new byte[1024];
    int length;
    do {
      length = inflater.inflate(part);
      message.write(part, 0, length);
    } while (length > 0 && message.size() <= maxBytes);
    return message.toByteArray();
  }

  /** Null where it would save nothing. */
  private static byte @Nullable [] deflate(Deflater deflater, byte[] frames, int from, int to) {
    deflater.reset();
    deflater.setInput(frames, from, to - from);
    byte[] payload = new byte[to - from];
    int length = deflater.deflate(payload, 0, payload.length, Deflater.SYNC_FLUSH);
    return length == payload.length ? null : Arrays.copyOf(payload, length);
  }
}

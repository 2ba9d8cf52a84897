package io.atelier.realtime.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * One member of a snapshot, which any number of frames can share. One thread at a time uses it: the
 * control loop, or the task to which that has handed an answer.
 */
final class SnapshotPart {
  private final byte[] plain;
  private final boolean shared;
  private byte @Nullable [] deflated;
  private boolean triedToDeflate;

  SnapshotPart(String text, boolean shared) {
    this.shared = shared;
    plain = text.getBytes(UTF_8);
  }

  byte[] plain() {
    return plain;
  }

  /** As {@link FrameCompressor#blocksOf}. It compresses the part the first time only. */
  byte @Nullable [] deflated(FrameCompressor compressor) {
    if (!triedToDeflate) {
      triedToDeflate = true;
      deflated = compressor.blocksOf(plain, shared);
    }
    return deflated;
  }

  /** How many bytes {@link #deflated} would have to compress now. */
  int bytesToDeflate() {
    return triedToDeflate ? 0 : plain.length;
  }

  /** Leaves room for the compressed form, whether or not it has been made. */
  long weightBytes() {
    return 2L * plain.length;
  }
}

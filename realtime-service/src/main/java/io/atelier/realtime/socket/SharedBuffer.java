package io.atelier.realtime.socket;

import io.atelier.realtime.hub.FrameCompressor;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.buffer.Unpooled;
import io.netty.util.concurrent.FastThreadLocal;
import org.jspecify.annotations.Nullable;

/**
 * An event loop's off-heap copies of the frames that it wrote last. A fan-out pass writes one array
 * to a whole audience, so they are copied once, and slow readers queue views of that copy. There
 * are two, since sockets that compress and sockets that do not come in any order.
 */
final class SharedBuffer {
  private static final FastThreadLocal<SharedBuffer> OF_THREAD =
      new FastThreadLocal<>() {
        @Override
        protected SharedBuffer initialValue() {
          return new SharedBuffer();
        }

        @Override
        protected void onRemoval(SharedBuffer shared) {
          shared.newer.bytes.release();
          shared.older.bytes.release();
        }
      };

  private static final class Copy {
    byte @Nullable [] source;
    @Nullable FrameCompressor compressor;
    ByteBuf bytes = Unpooled.EMPTY_BUFFER;

    boolean isOf(byte[] frames, @Nullable FrameCompressor wanted) {
      return source == frames && compressor == wanted;
    }
  }

  private Copy newer = new Copy();
  private Copy older = new Copy();

  private SharedBuffer() {}

  /** The frames, compressed if there is a compressor. They are lent until the next call. */
  static ByteBuf of(byte[] frames, @Nullable FrameCompressor compressor) {
    SharedBuffer shared = OF_THREAD.get();
    Copy copy = shared.newer;
    if (!copy.isOf(frames, compressor)) {
      copy = shared.older;
      shared.older = shared.newer;
      shared.newer = copy;
    }
    if (!copy.isOf(frames, compressor)) {
      byte[] encoded = compressor == null ? frames : compressor.apply(frames);
      ByteBuf fresh =
          PooledByteBufAllocator.DEFAULT.directBuffer(encoded.length).writeBytes(encoded);
      copy.bytes.release();
      copy.bytes = fresh;
      copy.source = frames;
      copy.compressor = compressor;
    }
    return copy.bytes;
  }
}

package io.atelier.bench.generator;

import java.nio.ByteBuffer;

/** What a {@link ClientLoop} reads for. */
interface Connection {
  /** Both buffers are the loop's, and free for the length of the call. */
  void read(byte[] scratch, ByteBuffer direct);

  void close();
}

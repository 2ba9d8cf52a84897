package io.atelier.realtime.hub;

import io.atelier.protocol.CloseCode;
import org.jspecify.annotations.Nullable;

/** The writing end of a socket. Once it is closing, writes do nothing and it stays congested. */
public interface SocketOutput {
  /**
   * Writes finished frames in one call, or closes a reader that has too much waiting. Writing the
   * same array to many outputs in a row shares one buffer, so it must never be changed.
   */
  void write(byte[] frames);

  /** As {@link #write}, for frames that have been through its {@link #compressor} already. */
  void writeAsIs(byte[] frames);

  /** Null unless the client has asked for compression. */
  @Nullable FrameCompressor compressor();

  /**
   * Writes a frame that does not count against the reader, however large it is. The task runs once
   * the socket has taken it all, or never will.
   */
  void writeSnapshot(FirstFrame frame, Runnable onDone);

  /** Whether what can wait should wait, until {@link Subscriber#drained} is called. */
  boolean isCongested();

  void close(CloseCode code);
}

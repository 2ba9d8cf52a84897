package io.atelier.realtime.socket;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.unix.Socket;
import io.netty.channel.unix.UnixChannel;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Hands finished frames straight to the kernel while Netty has nothing queued for the socket. The
 * pipeline would pass them on unchanged, but in a large room each of its objects is a cache miss.
 * The socket's event loop only.
 */
record DirectSocketWriter(Socket socket, ChannelOutboundBuffer queue) {
  /** Null with TLS, and without the native transport. */
  static @Nullable DirectSocketWriter of(Channel channel) {
    ChannelOutboundBuffer queue = channel.unsafe().outboundBuffer();
    return queue != null
            && channel.pipeline().get(SslHandler.class) == null
            && channel instanceof UnixChannel unix
            && unix.fd() instanceof Socket socket
        ? new DirectSocketWriter(socket, queue)
        : null;
  }

  /**
   * Says how many bytes the kernel took. The rest must go through the pipeline before any other.
   */
  int write(ByteBuf frames) {
    // Once it is closed, the descriptor's number may be another socket's.
    if (!socket.isOpen() || queue.totalPendingWriteBytes() > 0 || !frames.hasMemoryAddress()) {
      return 0;
    }
    try {
      return socket.sendAddress(frames.memoryAddress(), frames.readerIndex(), frames.writerIndex());
    } catch (IOException broken) {
      // The pipeline's write fails too, and ends the socket.
      return 0;
    }
  }
}

package io.atelier.realtime.socket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.atelier.protocol.CloseCode;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Validates each frame before the framework sees it, and passes on only whole, valid text messages.
 * The framework would accept broken UTF-8, queue a flood and its pongs without bound, and close an
 * oversized message with the wrong code. Only the socket's event loop touches it.
 */
final class FrameValidator extends SimpleChannelInboundHandler<WebSocketFrame> {
  private static final double NANOS_PER_SECOND = 1e9;

  /** The first reserved bit, as Netty gives the three. */
  private static final int COMPRESSED = 4;

  private final SocketConnection connection;
  private final SocketOptions options;

  /** The fragments of a message that is not yet whole. */
  private @Nullable ByteArrayOutputStream fragments;

  /** Whether the message that is being read is compressed. */
  private boolean compressed;

  /** A token bucket: how many frames the client could send at {@link #countedAtNs}. */
  private double tokens;

  private long countedAtNs = System.nanoTime();

  FrameValidator(SocketConnection connection, SocketOptions options) {
    super(WebSocketFrame.class);
    this.connection = connection;
    this.options = options;
    tokens = options.frameBurst();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
    if (frame.rsv() != 0
        && !(frame.rsv() == COMPRESSED
            && (frame instanceof TextWebSocketFrame || frame instanceof BinaryWebSocketFrame))) {
      closeForProtocolError(1002);
      return;
    }
    if (frame instanceof CloseWebSocketFrame close) {
      connection.closedByPeer(close);
      return;
    }
    if (connection.isClosing()) {
      return;
    }
    connection.markAlive();
    if (!tryAcquireToken()) {
      connection.close(CloseCode.FLOODING);
    } else if (frame instanceof BinaryWebSocketFrame) {
      connection.close(CloseCode.BINARY_FRAME);
    } else if (frame instanceof PingWebSocketFrame) {
      connection.pong(frame.content());
    } else if (!(frame instanceof PongWebSocketFrame)) {
      readText(context, frame);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (!(cause instanceof CorruptedWebSocketFrameException corrupted)) {
      context.fireExceptionCaught(cause);
      return;
    }
    int number = corrupted.closeStatus().code();
    if (number == CloseCode.TOO_BIG.number()) {
      connection.close(CloseCode.TOO_BIG);
    } else if (number == CloseCode.INVALID_UTF8.number()) {
      connection.close(CloseCode.INVALID_UTF8);
    } else {
      closeForProtocolError(number);
    }
  }

  private void closeForProtocolError(int closeCode) {
    connection.close(closeCode, "The frame breaks RFC 6455", "protocol_error");
  }

  private boolean tryAcquireToken() {
    long nowNs = System.nanoTime();
    double refilled = (nowNs - countedAtNs) / NANOS_PER_SECOND * options.framesPerSecond();
    countedAtNs = nowNs;
    tokens = Math.min(options.frameBurst(), tokens + refilled) - 1;
    return tokens >= 0;
  }

  private void readText(ChannelHandlerContext context, WebSocketFrame frame) {
    byte[] text = ByteBufUtil.getBytes(frame.content());
    compressed = fragments == null ? frame.rsv() == COMPRESSED : compressed;
    if (fragments != null || !frame.isFinalFragment()) {
      if (fragments == null) {
        fragments = new ByteArrayOutputStream();
      }
      if (fragments.size() + text.length > options.maxMessageBytes()) {
        connection.close(CloseCode.TOO_BIG);
        return;
      }
      fragments.writeBytes(text);
      if (!frame.isFinalFragment()) {
        return;
      }
      text = fragments.toByteArray();
      fragments = null;
    }
    try {
      pass(
          context,
          compressed
              ? requireNonNull(connection.compressor()).inflate(text, options.maxMessageBytes())
              : text);
    } catch (DataFormatException notDeflate) {
      connection.close(CloseCode.INVALID_UTF8);
    }
  }

  private void pass(ChannelHandlerContext context, byte[] text) {
    ByteBuf message = Unpooled.wrappedBuffer(text);
    if (text.length > options.maxMessageBytes()) {
      connection.close(CloseCode.TOO_BIG);
    } else if (ByteBufUtil.isText(message, UTF_8)) {
      context.fireChannelRead(new TextWebSocketFrame(message));
    } else {
      connection.close(CloseCode.INVALID_UTF8);
    }
  }
}

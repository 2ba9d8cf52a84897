package io.atelier.gateway.tunnel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.CloseCode;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.ScheduledFuture;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One client's socket and its connection to realtime-service. Each side is read only while the
 * other can be written, so a slow client's backlog builds up in realtime-service, which has a limit
 * and a close code for it. All state belongs to the event loop that the two channels share.
 */
// A failed write or close ends in exceptionCaught or channelInactive, so their futures tell
// nothing.
@SuppressWarnings("FutureReturnValueIgnored")
final class Tunnel {
  /** How long a drain waits for the acks of commands that it has already passed on. */
  private static final Duration ACK_GRACE = Duration.ofSeconds(1);

  /** A client that has been quiet for this long has no ack to wait for. */
  private static final Duration ACKS_OVERDUE = Duration.ofSeconds(5);

  /** How long a peer gets to take its last bytes and hang up. */
  private static final Duration LINGER = Duration.ofSeconds(2);

  private enum State {
    OPEN,
    /** What the client sends is dropped. It has no ack for that, so it will send it again. */
    AWAITING_ACKS,
    /** The frame that is on its way to the client is the last before our close frame. */
    FINISHING_FRAME,
    ENDED
  }

  private final Channel client;
  private final Channel upstream;
  private final long stallLimitNs;
  private final long silenceLimitNs;
  private final FrameBoundaries frames = new FrameBoundaries();

  private State state = State.OPEN;
  private CloseReason closeReason = CloseReason.CLIENT_CLOSED;
  private long upstreamHeardNs = System.nanoTime();
  private long clientHeardNs = upstreamHeardNs - ACKS_OVERDUE.toNanos();
  private @Nullable ScheduledFuture<?> stallTimer;

  /** The next step of the current state. A cancelled timer lets go of the tunnel. */
  private @Nullable ScheduledFuture<?> stateTimer;

  Tunnel(Channel client, Channel upstream, Duration stallLimit, Duration silenceLimit) {
    this.client = client;
    this.upstream = upstream;
    this.stallLimitNs = stallLimit.toNanos();
    this.silenceLimitNs = silenceLimit.toNanos();
  }

  void start() {
    client.pipeline().addLast(new ClientSide());
    upstream.pipeline().addLast(new UpstreamSide());
    client.config().setAutoRead(true);
    after(silenceLimitNs, this::checkSilence);
  }

  void whenClosed(Consumer<CloseReason> action) {
    client.closeFuture().addListener(closed -> action.accept(closeReason));
  }

  /** Closes the socket with 1012, beginning after the delay. For any thread. */
  void drainAfter(long delayNs) {
    client.eventLoop().schedule(this::drain, delayNs, TimeUnit.NANOSECONDS);
  }

  private void drain() {
    if (state == State.OPEN) {
      state = State.AWAITING_ACKS;
      boolean acksDue = System.nanoTime() - clientHeardNs < ACKS_OVERDUE.toNanos();
      after(acksDue ? ACK_GRACE.toNanos() : 0, this::finishFrame);
    }
  }

  private void finishFrame() {
    if (frames.atBoundary()) {
      end(CloseReason.DRAINED, LINGER.toNanos());
    } else {
      state = State.FINISHING_FRAME;
      after(LINGER.toNanos(), () -> end(CloseReason.DRAINED, LINGER.toNanos()));
    }
  }

  /** realtime-service pings every socket, so silence means that its host or the network is gone. */
  private void checkSilence() {
    long silentNs = upstream.config().isAutoRead() ? System.nanoTime() - upstreamHeardNs : 0;
    if (silentNs >= silenceLimitNs) {
      end(CloseReason.UPSTREAM_LOST, LINGER.toNanos());
    } else {
      after(silenceLimitNs - silentNs, this::checkSilence);
    }
  }

  /**
   * Sends the client what is left, then half-closes. A full close, with the client's bytes unread,
   * would reset the connection and could take the close frame with it.
   */
  private void end(CloseReason reason, long timeoutNs) {
    if (state == State.ENDED) {
      return;
    }
    state = State.ENDED;
    closeReason = reason;
    upstream.close();
    client.config().setAutoRead(true);
    after(timeoutNs, this::abort);
    boolean ownClose = frames.atBoundary() && !frames.closeSeen();
    client
        .writeAndFlush(ownClose ? closeFrame(CloseCode.RESTARTING) : Unpooled.EMPTY_BUFFER)
        .addListener(written -> halfClose());
  }

  private void halfClose() {
    if (!client.isActive()) {
      return;
    }
    after(LINGER.toNanos(), this::abort);
    if (client instanceof DuplexChannel socket) {
      SslHandler tls = socket.pipeline().get(SslHandler.class);
      ChannelFuture closeNotify = tls == null ? socket.newSucceededFuture() : tls.closeOutbound();
      closeNotify.addListener(sent -> socket.shutdownOutput());
    }
  }

  /** Closes beneath TLS, which would wait for the client to read its close_notify. */
  private void abort() {
    ChannelHandlerContext first = client.pipeline().firstContext();
    if (first != null) {
      first.close();
    }
  }

  private static ByteBuf closeFrame(CloseCode code) {
    byte[] reason = code.reason().getBytes(UTF_8);
    return Unpooled.buffer()
        .writeByte(0x88)
        .writeByte(Short.BYTES + reason.length)
        .writeShort(code.number())
        .writeBytes(reason);
  }

  private void after(long delayNs, Runnable step) {
    cancel(stateTimer);
    stateTimer = client.eventLoop().schedule(step, delayNs, TimeUnit.NANOSECONDS);
  }

  private static void cancel(@Nullable ScheduledFuture<?> timer) {
    if (timer != null) {
      timer.cancel(false);
    }
  }

  private void stalled() {
    closeReason = CloseReason.STALLED;
    // A reset also frees what the kernel holds for a client that will never take it.
    client.config().setOption(ChannelOption.SO_LINGER, 0);
    abort();
  }

  private final class ClientSide extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      if (state == State.OPEN) {
        clientHeardNs = System.nanoTime();
        upstream.write(message, upstream.voidPromise());
      } else {
        ReferenceCountUtil.release(message);
      }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
      upstream.flush();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
      boolean writable = client.isWritable();
      upstream.config().setAutoRead(writable);
      upstreamHeardNs = System.nanoTime();
      cancel(stallTimer);
      stallTimer =
          writable || !client.isActive()
              ? null
              : context
                  .executor()
                  .schedule(Tunnel.this::stalled, stallLimitNs, TimeUnit.NANOSECONDS);
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      state = State.ENDED;
      cancel(stallTimer);
      cancel(stateTimer);
      if (upstream.isActive()) {
        ScheduledFuture<?> limit =
            context
                .executor()
                .schedule(() -> upstream.close(), LINGER.toNanos(), TimeUnit.NANOSECONDS);
        upstream.closeFuture().addListener(closed -> cancel(limit));
        upstream.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
      }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      abort();
    }
  }

  private final class UpstreamSide extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      ByteBuf bytes = (ByteBuf) message;
      upstreamHeardNs = System.nanoTime();
      switch (state) {
        case OPEN, AWAITING_ACKS -> {
          frames.follow(bytes);
          client.write(bytes, client.voidPromise());
        }
        case FINISHING_FRAME -> {
          int rest = frames.followToBoundary(bytes);
          client.write(bytes.writerIndex(bytes.readerIndex() + rest), client.voidPromise());
          if (frames.atBoundary()) {
            end(CloseReason.DRAINED, LINGER.toNanos());
          }
        }
        case ENDED -> bytes.release();
      }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
      client.flush();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
      client.config().setAutoRead(state != State.OPEN || upstream.isWritable());
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      end(
          frames.closeSeen() ? CloseReason.UPSTREAM_CLOSED : CloseReason.UPSTREAM_LOST,
          stallLimitNs);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      upstream.close();
    }
  }
}

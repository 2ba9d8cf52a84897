package io.atelier.realtime.socket;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.CloseCode;
import io.atelier.realtime.hub.FirstFrame;
import io.atelier.realtime.hub.FrameCompressor;
import io.atelier.realtime.hub.LoopExecutor;
import io.atelier.realtime.hub.SocketOutput;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.timeout.IdleStateHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is written to one socket, with the bound on its queue, its pings and its closing.
 * Only the socket's event loop touches it, but for {@link #queuedBytes}.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write ends in exceptionCaught.
final class SocketConnection extends ChannelInboundHandlerAdapter implements SocketOutput {
  private static final Logger LOG = Logger.getLogger(SocketConnection.class);

  /** How long a peer has to take our close frame and answer it. */
  static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);

  /** How long a request that was let through may take to become a socket. */
  private static final Duration UPGRADE_TIMEOUT = Duration.ofSeconds(10);

  private final Channel channel;
  private final SocketOptions options;
  private final @Nullable FrameCompressor compressor;
  private @Nullable ChannelHandlerContext context;
  private @Nullable DirectSocketWriter directWriter;
  private Runnable onDrained = () -> {};

  /** The one timer: for the upgrade, then for the pings, then for the closing. */
  private @Nullable Future<?> timer;

  /** Why the socket is ending, for the metric; null while it is not. */
  private @Nullable String closeReason;

  /** The size of the snapshots that are still in the queue. */
  private long exemptBytes;

  private boolean stalled;
  private boolean aliveSincePing = true;

  SocketConnection(Channel channel, SocketOptions options, @Nullable FrameCompressor compressor) {
    this.compressor = compressor;
    this.channel = channel;
    this.options = options;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext added) {
    context = added;
    channel.config().setWriteBufferWaterMark(options.congestion());
    abortAfter(UPGRADE_TIMEOUT);
    channel.closeFuture().addListener(closed -> cancelTimer());
  }

  /** Call it once the upgrade is done. */
  void open() {
    if (isClosing()) {
      return;
    }
    // The pings take over from HTTP's idle timeout, which would add a listener to every write.
    if (channel.pipeline().get(IdleStateHandler.class) != null) {
      channel.pipeline().remove(IdleStateHandler.class);
    }
    directWriter = DirectSocketWriter.of(channel);
    cancelTimer();
    long periodMs = options.pingInterval().toMillis();
    timer =
        channel
            .eventLoop()
            .scheduleWithFixedDelay(this::ping, periodMs, periodMs, TimeUnit.MILLISECONDS);
  }

  LoopExecutor loop() {
    return new NettyLoopExecutor(channel.eventLoop());
  }

  void onDrained(Runnable task) {
    onDrained = task;
  }

  /** Gives the listener the reason for which the socket ended, once it has. */
  void onClosed(Consumer<String> listener) {
    channel
        .closeFuture()
        .addListener(closed -> listener.accept(requireNonNullElse(closeReason, "lost")));
  }

  boolean isClosing() {
    return closeReason != null || !channel.isActive();
  }

  @Override
  public boolean isCongested() {
    return isClosing() || !channel.isWritable();
  }

  /** Safe on any thread. Netty tells only the distance to the next water mark. */
  long queuedBytes() {
    WriteBufferWaterMark marks = options.congestion();
    long untilWritable = channel.bytesBeforeWritable();
    if (untilWritable == Long.MAX_VALUE) {
      return 0;
    }
    return untilWritable > 0
        ? untilWritable + marks.low() - 1
        : marks.high() + 1 - channel.bytesBeforeUnwritable();
  }

  @Override
  public @Nullable FrameCompressor compressor() {
    return compressor;
  }

  @Override
  public void write(byte[] frames) {
    writeShared(SharedBuffer.of(frames, compressor));
  }

  @Override
  public void writeAsIs(byte[] frames) {
    writeShared(SharedBuffer.of(frames, null));
  }

  @Override
  public void writeSnapshot(FirstFrame frame, Runnable onDone) {
    if (!checkQueueLimit()) {
      onDone.run();
      return;
    }
    int bytes = frame.bytes();
    ByteBuf snapshot = PooledByteBufAllocator.DEFAULT.directBuffer(bytes);
    frame.pieces().forEach(snapshot::writeBytes);
    exemptBytes += bytes;
    context()
        .writeAndFlush(snapshot)
        .addListener(
            written -> {
              exemptBytes -= bytes;
              onDone.run();
            })
        .addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
    stalled |= !channel.isWritable();
  }

  void pong(ByteBuf payload) {
    if (checkQueueLimit()) {
      send(new PongWebSocketFrame(payload.retain()));
    }
  }

  void markAlive() {
    aliveSincePing = true;
  }

  @Override
  public void close(CloseCode code) {
    close(code.number(), code.reason(), code.name().toLowerCase(Locale.ROOT));
  }

  /** Sends a close frame. The connection ends when the peer answers it, or fails to in time. */
  void close(int number, String reason, String metricReason) {
    if (!isClosing()) {
      closeReason = metricReason;
      abortAfter(CLOSE_TIMEOUT);
      send(new CloseWebSocketFrame(number, reason));
    }
  }

  /** Takes the peer's close frame, which either answers ours or is answered with its own code. */
  void closedByPeer(CloseWebSocketFrame frame) {
    if (isClosing()) {
      context().close();
      return;
    }
    closeReason = "client";
    abortAfter(CLOSE_TIMEOUT);
    context().writeAndFlush(frame.retain()).addListener(written -> context().close());
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext unused) {
    // This is also called from within writes, so the listener runs as a task of its own.
    if (stalled && channel.isWritable()) {
      stalled = false;
      // A ping may be stuck behind a long replay, so a peer that takes our bytes is not silent.
      markAlive();
      channel.eventLoop().execute(onDrained);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext unused, Throwable cause) {
    if (!(cause instanceof IOException)) {
      LOG.error("Dropping a socket after a fault", cause);
    }
    abort();
  }

  private void writeShared(ByteBuf frames) {
    int taken = closeReason == null && directWriter != null ? directWriter.write(frames) : 0;
    if (taken < frames.readableBytes() && checkQueueLimit()) {
      send(frames.retainedDuplicate().skipBytes(taken));
    }
  }

  private boolean checkQueueLimit() {
    if (!channel.isWritable() && queuedBytes() - exemptBytes >= options.maxQueuedBytes()) {
      close(CloseCode.SLOW_READER);
    }
    return !isClosing();
  }

  private void send(Object message) {
    context().writeAndFlush(message, channel.voidPromise());
    stalled |= !channel.isWritable();
  }

  private void ping() {
    if (aliveSincePing) {
      aliveSincePing = false;
      send(new PingWebSocketFrame());
    } else {
      closeReason = "silent";
      abort();
    }
  }

  private void abortAfter(Duration delay) {
    cancelTimer();
    timer = channel.eventLoop().schedule(this::abort, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void cancelTimer() {
    if (timer != null) {
      timer.cancel(false);
    }
  }

  /** Closes beneath Vert.x's handler, which would wait for ever on a peer that does not read. */
  private void abort() {
    if (channel.isActive() && queuedBytes() > 0) {
      // A reset frees the kernel's share of the queue too.
      channel.config().setOption(ChannelOption.SO_LINGER, 0);
    }
    context().close();
  }

  private ChannelHandlerContext context() {
    return requireNonNull(context);
  }
}

package io.atelier.gateway.tunnel;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.RawChannels;
import io.atelier.gateway.upstream.Replica;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.RecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequestEncoder;
import io.netty.handler.codec.http.HttpResponseDecoder;
import io.netty.util.concurrent.ScheduledFuture;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Asks one replica for an upgrade, on a new channel on the client's event loop. */
// A failed write or close ends in exceptionCaught or channelInactive, so their futures tell
// nothing.
@SuppressWarnings("FutureReturnValueIgnored")
final class UpstreamHandshake extends SimpleChannelInboundHandler<FullHttpResponse> {
  private static final int MAX_REFUSAL_BYTES = 64 * 1024;

  /** An idle channel holds no buffer. A busy one gets a whole burst in one read. */
  private static final RecvByteBufAllocator READ_SIZES =
      new AdaptiveRecvByteBufAllocator(1024, 4096, 64 * 1024);

  /**
   * A replica's answer.
   *
   * @param channel open only if the status is 101
   */
  record Answer(int status, HttpHeaders headers, Buffer body, Channel channel) {}

  private final FullHttpRequest request;
  private final Duration timeout;

  /** Has no context, so its handlers run at once, before the bytes that follow a 101 are read. */
  private final Promise<Answer> answer = Promise.promise();

  private UpstreamHandshake(FullHttpRequest request, Duration timeout) {
    this.request = request;
    this.timeout = timeout;
  }

  /** Whoever is handed a 101 must add a handler to the channel, or close it, before returning. */
  static Future<Answer> begin(
      Exchange exchange,
      Replica replica,
      FullHttpRequest request,
      GatewayConfig.Timeouts timeouts) {
    Channel client = RawChannels.of(exchange.request());
    var handshake = new UpstreamHandshake(request, timeouts.upstream());
    ChannelFuture connecting =
        new Bootstrap()
            .group(client.eventLoop())
            .channelFactory(RawChannels.factory(exchange.context().owner()))
            .option(ChannelOption.ALLOCATOR, client.alloc())
            .option(ChannelOption.RCVBUF_ALLOCATOR, READ_SIZES)
            .option(ChannelOption.SO_RCVBUF, UpgradeProxy.KERNEL_BUFFER_BYTES)
            .option(ChannelOption.WRITE_BUFFER_WATER_MARK, UpgradeProxy.WATER_MARKS)
            .option(ChannelOption.TCP_NODELAY, true)
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) timeouts.connect().toMillis())
            .handler(handshake.initializer())
            .connect(replica.address());
    connecting.addListener(
        connected -> {
          if (!connected.isSuccess()) {
            handshake.answer.tryFail(connected.cause());
          }
        });
    Runnable giveUp =
        () -> {
          if (handshake.answer.tryFail(new ClosedChannelException())
              && connecting.channel().isRegistered()) {
            connecting.channel().close();
          }
        };
    exchange.onFinished(giveUp);
    replica.await(
        handshake.answer.future(), () -> exchange.context().runOnContext(unused -> giveUp.run()));
    return handshake.answer.future();
  }

  private ChannelInitializer<Channel> initializer() {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel
            .pipeline()
            .addLast(
                new HttpRequestEncoder(),
                new HttpResponseDecoder(),
                new HttpObjectAggregator(MAX_REFUSAL_BYTES),
                UpstreamHandshake.this);
      }
    };
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    ScheduledFuture<?> limit =
        context.executor().schedule(() -> context.close(), timeout.toNanos(), TimeUnit.NANOSECONDS);
    answer.future().onComplete(done -> limit.cancel(false));
    context.writeAndFlush(request, context.voidPromise());
    context.pipeline().remove(HttpRequestEncoder.class);
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpResponse response) {
    int status = response.status().code();
    if (status == 101 && !context.channel().isActive()) {
      // A tunnel would never hear of the close. The answer fails in channelInactive.
      return;
    }
    Buffer body = Buffer.buffer(ByteBufUtil.getBytes(response.content()));
    if (!answer.tryComplete(new Answer(status, response.headers(), body, context.channel()))
        || status != 101) {
      context.close();
    } else if (context.channel().isActive()) {
      // The decoder goes last, and hands the tunnel whatever it had read beyond the response.
      ChannelPipeline pipeline = context.pipeline().remove(this);
      pipeline.remove(HttpObjectAggregator.class);
      pipeline.remove(HttpResponseDecoder.class);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    answer.tryFail(new ClosedChannelException());
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }
}

package io.atelier.realtime.socket;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class DirectSocketWriterTest {
  private final EventLoopGroup loop = new EpollEventLoopGroup(1);
  private Channel channel;
  private Socket peer;
  private DirectSocketWriter directWriter;

  @BeforeEach
  void connect() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      channel =
          new Bootstrap()
              .group(loop)
              .channel(EpollSocketChannel.class)
              .handler(new ChannelInboundHandlerAdapter())
              .connect(server.getLocalSocketAddress())
              .sync()
              .channel();
      peer = server.accept();
    }
    peer.setSoTimeout(10_000);
    directWriter = DirectSocketWriter.of(channel);
  }

  @AfterEach
  void disconnect() throws Exception {
    peer.close();
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).sync();
  }

  @Test
  void theKernelTakesWhatFitsAndTheCallerIsToldHowMuch() throws Exception {
    byte[] bytes = new byte[32 << 20];
    new Random(1).nextBytes(bytes);

    int taken = write(bytes);

    assertThat(taken).isBetween(1, bytes.length - 1);
    assertThat(peer.getInputStream().readNBytes(taken)).isEqualTo(Arrays.copyOf(bytes, taken));
  }

  @Test
  void nothingOvertakesWhatNettyHolds() throws Exception {
    var queued = channel.write(Unpooled.wrappedBuffer(new byte[] {1}));
    assertThat(write(new byte[] {2})).isZero();

    channel.flush();
    queued.sync();

    assertThat(write(new byte[] {3})).isOne();
    assertThat(peer.getInputStream().readNBytes(2)).containsExactly(1, 3);
  }

  @Test
  void aClosedSocketsNumberIsNotWrittenToWhenAnotherHasIt() throws Exception {
    DirectSocketWriter stale = directWriter;
    channel.close().sync();
    peer.close();
    connect();
    DirectSocketWriter fresh = directWriter;

    directWriter = stale;
    assertThat(write(new byte[] {1})).isZero();
    directWriter = fresh;
    assertThat(write(new byte[] {2})).isOne();

    assertThat(peer.getInputStream().read()).isEqualTo(2);
  }

  @Test
  void thereIsNoneUnderTlsOrWithoutTheNativeTransport() throws Exception {
    channel.pipeline().addFirst(new SslHandler(SSLContext.getDefault().createSSLEngine()));

    assertThat(DirectSocketWriter.of(channel)).isNull();
    assertThat(DirectSocketWriter.of(new EmbeddedChannel())).isNull();
  }

  private int write(byte[] bytes) throws Exception {
    ByteBuf frames = Unpooled.directBuffer(bytes.length).writeBytes(bytes);
    try {
      return loop.submit(() -> directWriter.write(frames)).get();
    } finally {
      frames.release();
    }
  }
}

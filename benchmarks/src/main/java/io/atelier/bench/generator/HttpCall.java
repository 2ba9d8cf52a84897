package io.atelier.bench.generator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;

/**
 * One HTTP request on a connection of its own. The JDK's client would cost the load generator too
 * much.
 */
final class HttpCall implements Connection {
  private final SocketChannel channel;
  private final Consumer<HttpAnswer> answered;
  private final ByteArrayOutputStream response = new ByteArrayOutputStream();

  HttpCall(SocketChannel channel, Consumer<HttpAnswer> answered) {
    this.channel = channel;
    this.answered = answered;
  }

  @Override
  public void read(byte[] scratch, ByteBuffer direct) {
    int count;
    try {
      count = channel.read(direct.clear());
    } catch (IOException reset) {
      count = -1;
    }
    if (count >= 0) {
      direct.get(0, scratch, 0, count);
      response.write(scratch, 0, count);
      return;
    }
    close();
    answered.accept(HttpAnswer.parse(response.toByteArray()));
  }

  /** Does nothing once the answer has come. */
  void timeOut() {
    if (channel.isOpen()) {
      close();
      answered.accept(HttpAnswer.NONE);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package io.atelier.bench.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One WebSocket. It belongs to its {@link ClientLoop}'s thread. */
public final class Client implements Connection {
  private static final int CONTINUATION = 0;
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;
  private static final int FINAL = 0x80;
  private static final int COMPRESSED = 0x40;
  private static final byte[] NOTHING = new byte[0];

  /** What a workload does with a client's messages. */
  public interface Listener {
    void received(Client client, MessageView text, long nowNs);

    /** A compressed message is inflated only so far, and the listener sees no more of it. */
    default int bytesWanted() {
      return Integer.MAX_VALUE;
    }

    /** The server refused the upgrade, or closed the socket. */
    default void lost(Client client) {
      throw new IllegalStateException("The server closed socket " + client.index);
    }
  }

  public final int index;
  private final ClientLoop loop;
  private final SocketChannel channel;
  private final Listener listener;
  private boolean upgraded;

  /** The start of a frame that the last read cut short. */
  private byte[] partial = NOTHING;

  /** The frames so far of a message that has several. */
  private @Nullable ByteArrayOutputStream fragments;

  /** Only a message's first frame says so. */
  private boolean compressed;

  Client(ClientLoop loop, int index, SocketChannel channel, Listener listener) {
    this.loop = loop;
    this.index = index;
    this.channel = channel;
    this.listener = listener;
  }

  public boolean isOpen() {
    return upgraded && channel.isOpen();
  }

  public void send(String text) {
    send(TEXT, text.getBytes(UTF_8));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A server that has stopped reading, or has gone, shows in what is not delivered. */
  void write(ByteBuffer bytes) {
    try {
      channel.write(bytes);
    } catch (IOException gone) {
      // The next read finds it too.
    }
  }

  @Override
  public void read(byte[] scratch, ByteBuffer direct) {
    int count;
    try {
      count = channel.read(direct.clear());
    } catch (IOException reset) {
      count = -1;
    }
    if (count < 0) {
      closeAsLost();
      return;
    }
    loop.bytesRead += count;
    System.arraycopy(partial, 0, scratch, 0, partial.length);
    direct.get(0, scratch, partial.length, count);
    int end = partial.length + count;
    int taken = upgraded ? 0 : takeHandshake(scratch, end);
    taken = isOpen() ? takeFrames(scratch, taken, end) : taken;
    partial = taken == end ? NOTHING : Arrays.copyOfRange(scratch, taken, end);
  }

  private int takeHandshake(byte[] bytes, int end) {
    String start =
        new String(bytes, 0, Math.min(end, 4096), java.nio.charset.StandardCharsets.ISO_8859_1);
    int headEnd = start.indexOf("\r\n\r\n");
    upgraded = headEnd >= 0 && start.startsWith("HTTP/1.1 101");
    if (headEnd >= 0 && !upgraded) {
      closeAsLost();
    }
    return upgraded ? headEnd + 4 : 0;
  }

  private int takeFrames(byte[] bytes, int from, int end) {
    long nowNs = System.nanoTime();
    int at = from;
    while (end - at >= 2) {
      int length = bytes[at + 1] & 0x7f;
      int head = length < 126 ? 2 : length == 126 ? 4 : 10;
      if (end - at < head) {
        break;
      }
      if (head > 2) {
        length = 0;
        for (int i = 2; i < head; i++) {
          length = (length << 8) | (bytes[at + i] & 0xff);
        }
      }
      if (end - at < head + length) {
        break;
      }
      int opcode = bytes[at] & 0x0f;
      if (opcode == TEXT || opcode == CONTINUATION) {
        compressed = opcode == TEXT ? (bytes[at] & COMPRESSED) != 0 : compressed;
        takeText(bytes, at + head, length, (bytes[at] & FINAL) != 0, nowNs);
      } else if (opcode == PING) {
        send(PONG, Arrays.copyOfRange(bytes, at + head, at + head + length));
      } else if (opcode == CLOSE) {
        closeAsLost();
        return end;
      }
      at += head + length;
    }
    return at;
  }

  private void takeText(byte[] bytes, int from, int length, boolean last, long nowNs) {
    if (last && fragments == null) {
      deliver(bytes, from, length, nowNs);
      return;
    }
    ByteArrayOutputStream message = fragments == null ? new ByteArrayOutputStream() : fragments;
    message.write(bytes, from, length);
    fragments = last ? null : message;
    if (last) {
      deliver(message.toByteArray(), 0, message.size(), nowNs);
    }
  }

  private void deliver(byte[] bytes, int from, int length, long nowNs) {
    listener.received(
        this, loop.text(bytes, from, length, compressed, listener.bytesWanted()), nowNs);
  }

  private void closeAsLost() {
    close();
    listener.lost(this);
  }

  /** With a mask of zeros, which leaves the payload as it is. */
  private void send(int opcode, byte[] payload) {
    ByteBuffer frame = ByteBuffer.allocate(payload.length + 8).put((byte) (FINAL | opcode));
    if (payload.length < 126) {
      frame.put((byte) (0x80 | payload.length));
    } else {
      frame.put((byte) 0xfe).putShort((short) payload.length);
    }
    write(frame.putInt(0).put(payload).flip());
  }
}

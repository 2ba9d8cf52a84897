package io.atelier.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.RestAssured;
import io.vertx.core.buffer.Buffer;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.stream.Stream;

/** A client that sends exactly what a test says, and reads only when the test does. */
final class RawClient implements AutoCloseable {
  private final Socket socket;
  private final DataInputStream in;

  RawClient() throws IOException {
    this(new Socket(InetAddress.getLoopbackAddress(), RestAssured.port));
  }

  RawClient(Socket socket) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(30_000);
    this.in = new DataInputStream(socket.getInputStream());
  }

  RawClient request(String methodAndTarget, String... headers) throws IOException {
    var head = new StringBuilder(methodAndTarget + " HTTP/1.1\r\nHost: atelier.test:8080\r\n");
    Stream.of(headers).filter(line -> !line.isEmpty()).forEach(line -> head.append(line + "\r\n"));
    return send((head + "\r\n").getBytes(UTF_8));
  }

  /** Spells the Connection header as Firefox does. */
  RawClient upgrade(String target, String credential, String more) throws IOException {
    return request(
        "GET " + target,
        "Connection: keep-alive, Upgrade",
        "Upgrade: websocket",
        "Sec-WebSocket-Version: 13",
        "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
        credential,
        more);
  }

  RawClient send(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
    return this;
  }

  void sendChunk(int size) throws IOException {
    send((Integer.toHexString(size) + "\r\n" + "x".repeat(size) + "\r\n").getBytes(UTF_8));
  }

  /** Masks with zeros, which leaves the text as it is. */
  void sendText(String shortText) throws IOException {
    send(new byte[] {(byte) 0x81, (byte) (0x80 | shortText.length()), 0, 0, 0, 0});
    send(shortText.getBytes(UTF_8));
  }

  String head() throws IOException {
    var head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    return head.toString();
  }

  byte[] read(int count) throws IOException {
    return in.readNBytes(count);
  }

  /** The next frame's text, or "close" and its code, or "cut" where the stream ends instead. */
  String frame() throws IOException {
    try {
      int opcode = in.readUnsignedByte() & 0x0F;
      int length = in.readUnsignedByte();
      byte[] payload = new byte[length == 126 ? in.readUnsignedShort() : length];
      in.readFully(payload);
      return opcode == 8
          ? "close " + Buffer.buffer(payload).getUnsignedShort(0)
          : new String(payload, UTF_8);
    } catch (EOFException e) {
      return "cut";
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}

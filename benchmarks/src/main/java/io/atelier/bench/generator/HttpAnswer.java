package io.atelier.bench.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;

/** The answer to an HTTP request. Its body is decoded only for a caller who asks for the text. */
public final class HttpAnswer {
  /** Stands for an answer that did not come in time, or was cut short. */
  public static final HttpAnswer NONE = new HttpAnswer(0, Map.of(), new byte[0]);

  private static final int MAX_HEAD_BYTES = 8_192;

  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private HttpAnswer(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** Takes all that a connection brought before it closed. */
  static HttpAnswer parse(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, MAX_HEAD_BYTES), ISO_8859_1);
    int headEnd = start.indexOf("\r\n\r\n");
    if (headEnd < 0) {
      return NONE;
    }
    List<String> lines = start.substring(0, headEnd).lines().toList();
    int status = Integer.parseInt(lines.get(0).split(" ", -1)[1]);
    Map<String, String> headers = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] parts = line.split(":", 2);
      headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1].strip());
    }
    int from = headEnd + 4;
    if (headers.containsKey("transfer-encoding")) {
      return joinChunks(status, headers, bytes, from);
    }
    return bytes.length - from < Integer.parseInt(headers.getOrDefault("content-length", "0"))
        ? NONE
        : new HttpAnswer(status, headers, Arrays.copyOfRange(bytes, from, bytes.length));
  }

  public int status() {
    return status;
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  /** 0 without the header. */
  public long retryAfterMs() {
    return Long.parseLong(headers.getOrDefault("retry-after", "0")) * 1_000;
  }

  /** Equal bodies have the same, so only one of them needs to be decoded. */
  public long checksum() {
    CRC32 sum = new CRC32();
    sum.update(body);
    return sum.getValue();
  }

  public String text() {
    if (!"gzip".equals(headers.get("content-encoding"))) {
      return new String(body, UTF_8);
    }
    try (GZIPInputStream plain = new GZIPInputStream(new ByteArrayInputStream(body))) {
      return new String(plain.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HttpAnswer joinChunks(
      int status, Map<String, String> headers, byte[] bytes, int from) {
    ByteArrayOutputStream body = new ByteArrayOutputStream(bytes.length);
    int at = from;
    while (true) {
      int lineEnd = at;
      while (lineEnd < bytes.length && bytes[lineEnd] != '\n') {
        lineEnd++;
      }
      if (lineEnd >= bytes.length) {
        return NONE;
      }
      int length = Integer.parseInt(new String(bytes, at, lineEnd - at, ISO_8859_1).strip(), 16);
      if (length == 0) {
        return new HttpAnswer(status, headers, body.toByteArray());
      }
      body.write(bytes, lineEnd + 1, Math.min(length, bytes.length - lineEnd - 1));
      at = lineEnd + 1 + length + 2;
    }
  }
}

package io.atelier.workshop.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A whole file in memory, compressed, to be sent to many. It never changes. */
public final class PackedFile {
  /** Bounds the wait for the first byte, however well the text compresses. */
  private static final int MAX_PLAIN_BYTES = 32 * 1024 * 1024;

  private static final int BUFFER_BYTES = 64 * 1024;

  private final byte[] gzipped;
  private final long plainBytes;

  private PackedFile(byte[] gzipped, long plainBytes) {
    this.gzipped = gzipped;
    this.plainBytes = plainBytes;
  }

  /** Empty if the file is too large, which is known before much more than the limit is held. */
  static Optional<PackedFile> of(Attachments.Body body, long maxBytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Bounded plain;
    try (GZIPOutputStream gzip =
        new GZIPOutputStream(new Bounded(packed, maxBytes), BUFFER_BYTES)) {
      plain = new Bounded(gzip, MAX_PLAIN_BYTES);
      Writer out = new BufferedWriter(new OutputStreamWriter(plain, UTF_8), BUFFER_BYTES);
      body.writeTo(out);
      out.flush();
    } catch (TooLarge tooLarge) {
      return Optional.empty();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Optional.of(new PackedFile(packed.toByteArray(), plain.written));
  }

  public long bytesInMemory() {
    return gzipped.length;
  }

  long length(boolean compressed) {
    return compressed ? gzipped.length : plainBytes;
  }

  InputStream open(boolean compressed) throws IOException {
    InputStream stored = new ByteArrayInputStream(gzipped);
    return compressed ? stored : new GZIPInputStream(stored, BUFFER_BYTES / 8);
  }

  private static final class TooLarge extends IOException {}

  private static final class Bounded extends FilterOutputStream {
    private final long maxBytes;
    private long written;

    Bounded(OutputStream out, long maxBytes) {
      super(out);
      this.maxBytes = maxBytes;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      written += length;
      if (written > maxBytes) {
        throw new TooLarge();
      }
      out.write(bytes, offset, length);
    }
  }
}

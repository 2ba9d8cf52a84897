package io.atelier.workshop.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.Slots;
import io.atelier.workshop.file.FileNames;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/** Sends a file while it is being written, at the client's pace and in bounded memory. */
@Singleton
public final class Attachments {
  private static final Logger LOG = Logger.getLogger(Attachments.class);
  private static final int BUFFER_BYTES = 64 * 1024;
  private static final Duration MAX_STALL = Duration.ofSeconds(30);
  private static final Duration MAX_TIME = Duration.ofMinutes(30);

  private final Slots slots;

  Attachments(Settings settings, MeterRegistry meters) {
    slots = new Slots("exports", settings.limits().exports(), meters);
  }

  /** It must hold no transaction while it writes, since a write waits for the client. */
  @FunctionalInterface
  public interface Body {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes the whole file into memory. Empty if it would take more than so many bytes there. */
  public Optional<PackedFile> pack(Body body, long maxBytes) {
    return slots.call(() -> PackedFile.of(body, maxBytes));
  }

  /** Blocks until the file is out. A failure before the first bytes is thrown as it is. */
  public void send(HttpServerRequest request, String name, String mediaType, Body body) {
    slots.call(
        () -> {
          ResponseStream stream = new ResponseStream(request.response(), name, mediaType);
          try {
            Writer out =
                new BufferedWriter(
                    new OutputStreamWriter(new BufferedOutputStream(stream, BUFFER_BYTES), UTF_8));
            body.writeTo(out);
            out.flush();
            stream.await(request.response().end());
          } catch (IOException | RuntimeException failure) {
            if (failure instanceof RuntimeException fault && !request.response().headWritten()) {
              throw fault;
            }
            if (!(failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof Refusal)) {
              LOG.error("An export failed", failure);
            }
            // A file that was cut short must not look whole.
            request.response().reset();
          }
          return true;
        });
  }

  private static final class ResponseStream extends OutputStream {
    private final HttpServerResponse response;
    private final String name;
    private final String mediaType;
    private final long startNs = System.nanoTime();

    ResponseStream(HttpServerResponse response, String name, String mediaType) {
      this.response = response;
      this.name = name;
      this.mediaType = mediaType;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (!response.headWritten()) {
        response
            .setChunked(true)
            .putHeader("Content-Type", mediaType)
            .putHeader("Content-Disposition", FileNames.attachment(FileNames.safe(name)));
      }
      await(response.write(Buffer.buffer(length).appendBytes(bytes, offset, length)));
    }

    void await(Future<Void> written) throws IOException {
      if (System.nanoTime() - startNs > MAX_TIME.toNanos()) {
        throw new IOException("The client is too slow");
      }
      try {
        written
            .toCompletionStage()
            .toCompletableFuture()
            .get(MAX_STALL.toSeconds(), TimeUnit.SECONDS);
      } catch (ExecutionException | TimeoutException gone) {
        throw new IOException(gone);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
        throw new IOException(stopping);
      }
    }
  }
}

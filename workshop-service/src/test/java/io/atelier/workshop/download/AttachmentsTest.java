package io.atelier.workshop.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AttachmentsTest {
  private static final String MORE_THAN_A_BUFFER = "x".repeat(200_000);

  @Inject Attachments attachments;
  @Inject Vertx vertx;

  private final CompletableFuture<Void> sent = new CompletableFuture<>();
  private HttpServer server;

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aWholeFileEndsProperly() throws IOException {
    try (InputStream file = download(out -> out.write(MORE_THAN_A_BUFFER))) {
      assertThat(file).hasContent(MORE_THAN_A_BUFFER);
    }
  }

  @Test
  void aFileThatFailsHalfwayDoesNotLookWhole() throws IOException {
    try (InputStream file =
        download(
            out -> {
              out.write(MORE_THAN_A_BUFFER);
              throw new Refusal(ErrorCode.UNAVAILABLE, "The database is away.");
            })) {
      assertThatIOException().isThrownBy(file::readAllBytes);
    }
  }

  @Test
  void writingStopsWhenTheClientHasGone() throws IOException {
    download(
            out -> {
              while (true) {
                out.write(MORE_THAN_A_BUFFER);
              }
            })
        .close();

    assertThat(sent).succeedsWithin(Duration.ofSeconds(20));
  }

  private InputStream download(Attachments.Body body) throws IOException {
    server =
        vertx
            .createHttpServer()
            .requestHandler(
                request ->
                    sent.completeAsync(
                        () -> {
                          attachments.send(request, "notes.txt", "text/plain", body);
                          return null;
                        }))
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join();
    return URI.create("http://127.0.0.1:" + server.actualPort()).toURL().openStream();
  }
}

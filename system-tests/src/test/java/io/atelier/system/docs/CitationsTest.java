package io.atelier.system.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CitationsTest {
  /** Words that are spelt like a class or a source file, and are neither. */
  private static final Set<String> NOT_IN_THE_CHECKOUT =
      Set.of(
          // HTTP headers and cookie attributes
          "Connection",
          "ETag",
          "Host",
          "HttpOnly",
          "Range",
          "Secure",
          "Upgrade",
          // Values, and a kind of Kubernetes object
          "Anonymous",
          "PrometheusRule",
          // Made by a running stack, or by the reader
          "bot.mjs",
          "openapi.json",
          "processes.json");

  @Test
  void everyClassPathAndLinkThatAPageCitesExists() throws IOException {
    Citations citations = new Citations(Checkout.ROOT);

    assertThat(citations.pages()).contains(Path.of("README.md"), Path.of("docs/api/socket.md"));
    assertThat(
            citations.pages().stream()
                .flatMap(
                    page ->
                        citations.missingFrom(page).stream()
                            .filter(cited -> !NOT_IN_THE_CHECKOUT.contains(cited))
                            .map(cited -> page + ": " + cited)))
        .as("cited and not found: correct the page, or add the word to NOT_IN_THE_CHECKOUT")
        .isEmpty();
  }

  @Test
  void whatIsMissingIsFoundEvenIfACommentOrABuildStillHasIt(@TempDir Path root) throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("src/hub")).resolve("Shard.java"),
        """
        import java.util.List;
        /** Once the class Share. */
        final class Shard { void flush() {} }
        """);
    Files.writeString(
        Files.createDirectory(root.resolve("target")).resolve("Share.java"), "class Share {}");
    Files.writeString(
        root.resolve("README.md"),
        """
        # One shard's turn
        `Shard`, `Shard.flush()`, `List<T>`, `hub/Shard.java`, `src/hub`, `auth/login`, `XREAD`,
        [a file](src/hub/Shard.java), [a heading](#one-shards-turn), [a site](https://example.org).
        ```
        `Example`
        ```
        `Share`, `Shard.work`, `hub/Share.java`, `src/room --all`, [a](gone.md), [b](#gone).
        """);

    assertThat(new Citations(root).missingFrom(Path.of("README.md")))
        .containsExactly(
            "Share", "Shard.work", "hub/Share.java", "src/room --all", "gone.md", "#gone");
  }
}

package io.atelier.workshop.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The reducers of the client package, compiled afresh and run by Node. */
public final class ClientReducers implements AutoCloseable {
  private static final Path COMPILER = Path.of("../node_modules/typescript/bin/tsc");
  private static final String COMPILED = "target/client-reducers";

  private final Process node;
  private final Writer input;
  private final BufferedReader output;

  public ClientReducers() throws IOException, InterruptedException {
    compile();
    node =
        new ProcessBuilder("node", COMPILED + "/test/replay.js").redirectErrorStream(true).start();
    input = node.outputWriter(UTF_8);
    output = node.inputReader(UTF_8);
  }

  /** The snapshot payload that a client holds after it has applied these events to that one. */
  public synchronized JsonNode replay(JsonNode snapshot, List<JsonNode> events) {
    try {
      input.write(Json.write(Map.of("snapshot", snapshot, "events", events)) + "\n");
      input.flush();
      String line = output.readLine();
      assertThat(line).as("Node's answer").startsWith("{\"snapshot\":");
      return Json.read(line, JsonNode.class).path("snapshot");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    node.destroy();
  }

  private static void compile() throws IOException, InterruptedException {
    assertThat(COMPILER).as("TypeScript's compiler, which `npm ci` installs").exists();
    Path log = Path.of(COMPILED + ".log");
    Process compiler =
        new ProcessBuilder(
                "node",
                COMPILER.toString(),
                "-p",
                "../client/tsconfig.replay.json",
                "--outDir",
                COMPILED)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(compiler.waitFor(2, TimeUnit.MINUTES)).as("the compiler ended").isTrue();
      assertThat(compiler.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      compiler.destroy();
    }
  }
}

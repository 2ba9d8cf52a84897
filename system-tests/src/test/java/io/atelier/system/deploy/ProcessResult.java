package io.atelier.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A command that has ended. */
record ProcessResult(int status, String output) {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  /** Of the tests' own environment, the command inherits no setting of Atelier's. */
  static ProcessResult command(Map<String, String> environment, String... command) {
    try {
      Path output = Files.createTempFile("atelier-", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).directory(Checkout.ROOT.toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("ATELIER_"));
      builder.environment().putAll(environment);
      Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      try {
        int status =
            process.onExit().orTimeout(LIMIT.toSeconds(), TimeUnit.SECONDS).join().exitValue();
        return new ProcessResult(status, Files.readString(output));
      } finally {
        process.destroyForcibly();
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The output of a command that must succeed. */
  static String successfully(String... command) {
    return command(Map.of(), command).expectSuccess();
  }

  String expectSuccess() {
    assertThat(status).as(output).isZero();
    return output;
  }
}

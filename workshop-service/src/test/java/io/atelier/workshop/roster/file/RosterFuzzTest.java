package io.atelier.workshop.roster.file;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterFuzzTest {
  /** In a process of its own, which alone can be given little memory and be stopped. */
  @Test
  void noFileTakesMuchMemoryOrTimeOrEndsInAnythingButPeopleOrARefusal(@TempDir Path folder)
      throws Exception {
    int rounds = Integer.getInteger("fuzz.rounds", 1_500);
    Path log = folder.resolve("fuzz.log");
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                RosterFuzzer.class.getName(),
                System.getProperty("fuzz.seed", "1"),
                Integer.toString(rounds))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(fuzzer.waitFor(3 + rounds / 5_000, MINUTES)).as("it ends").isTrue();
    } finally {
      fuzzer.destroyForcibly();
    }

    String output = Files.readString(log).strip();
    assertThat(fuzzer.exitValue()).as(output).isZero();
    assertThat(Integer.parseInt(output.substring(output.lastIndexOf(' ') + 1)))
        .as("files that were still read")
        .isGreaterThan(rounds / 4);
  }
}

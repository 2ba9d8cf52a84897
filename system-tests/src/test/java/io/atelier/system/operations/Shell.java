package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.Processes;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands as an operator would type them. */
public record Shell(Path folder, Map<String, String> variables) {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  /** Where {@code scripts/test} puts nginx, Prometheus and PostgreSQL's programs. */
  static final String PATH =
      Checkout.ROOT.resolve("target/tools/bin") + ":" + System.getenv("PATH");

  Shell(Path folder) {
    this(folder, Map.of());
  }

  /** The output of a script that must succeed. The arguments are its $1, $2 and so on. */
  public String run(String script, Object... arguments) throws IOException {
    Path output = Files.createTempFile("atelier-shell-", ".log");
    ProcessBuilder builder = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script, "bash");
    Stream.of(arguments).map(Object::toString).forEach(builder.command()::add);
    builder.environment().keySet().removeIf(name -> name.matches("(GIT_|PG).*"));
    builder.environment().put("PATH", PATH);
    builder.environment().putAll(variables);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      process.getOutputStream().close();
      Waits.within(LIMIT, script).until(() -> !process.isAlive());
      String text = Files.readString(output).strip();
      assertThat(process.exitValue())
          .as("the status of %s, which said:%n%s", script, text)
          .isZero();
      return text;
    } finally {
      Processes.killTree(process.toHandle());
      Files.delete(output);
    }
  }

  /** Runs every block of commands on a page of the manual, as one script. */
  String followAll(String page) throws IOException {
    return run(
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(Checkout.ROOT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining()));
  }

  /** Runs the first block of commands under a heading of the manual's page on backups. */
  void follow(String heading) throws IOException {
    Matcher block =
        Pattern.compile("(?s)\n#+ " + Pattern.quote(heading) + "\n.*?```sh\n(.*?)```")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/backup.md")));
    assertThat(block.find()).as("commands under \"%s\"", heading).isTrue();
    run(block.group(1));
  }
}

package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.RunScript;
import io.atelier.system.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("deployment")
class FreshCloneIT {
  /** What git would commit from the checkout, so that changes are tested before they are. */
  private static final String CLONE =
      """
      git init --quiet --bare origin.git
      git --git-dir=origin.git --work-tree="$1" add --all
      git --git-dir=origin.git --work-tree="$1" -c user.name=test -c user.email=test@example.org \
        -c commit.gpgsign=false commit --quiet --no-verify --message=test
      git clone --quiet origin.git "my clone"
      """;

  @Test
  void oneCommandBuildsAndRunsItWithPlainLogsAndNoTraces(@TempDir Path folder) throws IOException {
    new Shell(folder).run(CLONE, Checkout.ROOT);
    Path clone = folder.resolve("my clone");
    Path data = Checkout.newDataFolder("clone");

    try (Collector collector = new Collector()) {
      // Where spans would go, were they made without ATELIER_OTLP_ENDPOINT.
      Consumer<ProcessBuilder> listenIn =
          builder ->
              builder.environment().put("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", collector.url());
      try (RunScript run =
          RunScript.start(clone.resolve("scripts/run"), data, Ports.free(), listenIn)) {
        assertThat(run.output()).contains("Building the web client");
        assertThat(Http.get(run.url().resolve("/")).body()).contains("<script type=\"module\"");
        Person instructor = Site.at(run.url()).register("Grace");
        try (RoomSocket socket = instructor.enter(instructor.createWorkshop())) {
          socket.ask(Commands.chat("From a clone"));
          socket.awaitMessage("From a clone");
        }
      }
      assertThat(collector.spans()).isEmpty();
    }

    assertThat(Files.readAllLines(data.resolve("logs/gateway-1.log")))
        .anyMatch(line -> line.matches("\\d{4}-.* INFO .*started in.*"))
        .noneMatch(line -> line.contains("POST"));
    assertThat(new Shell(clone).run("git status --porcelain")).isEmpty();
  }
}

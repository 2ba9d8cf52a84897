package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.RunScript;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Installation.Shared.class)
@Tag("deployment")
class ArchiveIT {
  private final Installation installation;

  ArchiveIT(Installation installation) {
    this.installation = installation;
  }

  @Test
  void itHoldsAWorkshopWithOnlyJavaAndNothingFromTheCheckout() throws IOException {
    Person instructor = installation.site().register("Grace");
    Workshop workshop = instructor.createWorkshop();
    try (RoomSocket attending = installation.site().guest(workshop, "Ada").enter(workshop)) {
      instructor.command(workshop, Commands.chat("Welcome")).expect(200);
      attending.awaitMessage("Welcome");
    }

    assertThat(installation.run().children())
        .extracting(RunScript.Listed::kind)
        .containsExactlyInAnyOrder("gateway", "workshop", "realtime", "postgres", "redis");
    assertThat(installation.run().processes())
        .map(process -> process.info().commandLine().orElse(""))
        .filteredOn(line -> line.contains(".jar"))
        .hasSize(4)
        .allMatch(line -> line.contains(installation.release.toString()));
    assertThat(installation.folder.resolve("elsewhere")).isEmptyDirectory();
  }

  @Test
  void itCarriesTheManualAndTheOperatorsFilesForAnyUserToRead() throws IOException {
    assertThat(installation.release.resolve("docs/operations.md")).isNotEmptyFile();
    assertThat(installation.release.resolve("ops/after-restore.sql")).isNotEmptyFile();
    assertThat(new Shell(installation.folder).run("tar -tvzf atelier-*.tar.gz").lines())
        .isNotEmpty()
        .allMatch(entry -> entry.matches("(-rw.r-.r-.|drwxr-xr-x) .*"));
  }

  @Test
  void itHasTheFlagsOfTheRunScript() throws IOException {
    assertThat(new Shell(installation.release).run("bin/atelier --help"))
        .isEqualTo(new Shell(Checkout.ROOT).run("scripts/run --help"));
  }

  @Test
  void itsDataIsOutsideTheReleaseUnlessItIsToldOtherwise(@TempDir Path home) throws IOException {
    Shell shell =
        new Shell(installation.release, Map.of("HOME", home.toString(), "XDG_DATA_HOME", ""));

    assertThat(shell.run("! bin/atelier --port $1", installation.port)).contains("is taken");
    assertThat(home.resolve(".local/share/atelier/secrets")).isDirectory();
  }

  @Test
  void aTakenManagementPortIsRefusedByName(@TempDir Path data) throws IOException {
    assertThat(
            new Shell(installation.release)
                .run(
                    "! bin/atelier --data \"$1\" --port $2 --management-port $3",
                    data,
                    Ports.free(),
                    installation.managementPort))
        .endsWith("choose another with --management-port.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 127",
        "echo 'java version \"1.8.0_402\"'",
        "echo 'openjdk version \"11.0.22\"'"
      })
  void withoutARecentJavaItSaysToInstallOne(String java, @TempDir Path home) throws IOException {
    Shell shell = new Shell(home, Map.of("JAVA_HOME", home.toString()));
    shell.run("mkdir bin; printf '#!/bin/sh\\n%s\\n' \"$1\" >bin/java; chmod +x bin/java", java);

    assertThat(shell.run("! \"$1/bin/atelier\"", installation.release))
        .isEqualTo(
            "Atelier needs Java, 17 or newer: install it, and put it on the PATH or in JAVA_HOME.");
  }
}

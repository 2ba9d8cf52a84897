package io.atelier.system.launcher;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.Processes;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.RunScript;
import io.atelier.system.harness.RunScript.Listed;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("deployment")
class RunningStackIT {
  private static final Path DATA = Checkout.newDataFolder("running");

  private static RunScript run;

  @BeforeAll
  static void start() throws IOException {
    run =
        RunScript.start(
            Checkout.ROOT.resolve("scripts/run"),
            DATA,
            Ports.free(),
            builder -> builder.command().add("--demo"));
  }

  @AfterAll
  static void stop() {
    run.close();
  }

  @Test
  void theDemosLinksLeadToALiveRoomWhoseSimulatedAttendeesTakePart() throws IOException {
    Site site = Site.at(run.url());
    eventually("the links").until(() -> run.output().contains("Press Ctrl-C"));
    JsonNode signIn =
        new Person(site, "", "Nobody", "none")
            .post("auth/personal-link", Map.of("token", printedAfter("/p#")))
            .expect(200);
    Person instructor = site.person(signIn);
    Workshop workshop = new Workshop(signIn.path("workshop_id").asText(), printedAfter("/j/"));

    JsonNode seen = site.guest(workshop, "Ada").get(workshop.path("snapshot")).expect(200);
    assertThat(seen.at("/payload/workshop/status").asText()).isEqualTo("live");
    assertThat(seen.at("/payload/slides/current/page").asInt()).isEqualTo(2);
    String poll = workshop.path("polls/" + seen.at("/payload/polls/0/id").asText());
    eventually("six votes")
        .until(() -> instructor.get(poll).expect(200).path("ballot_count").asInt() == 6);
    assertThat(instructor.list(workshop.path("participants")))
        .filteredOn(person -> person.path("name").asText().endsWith(" (simulated)"))
        .hasSize(6);

    String exercise = instructor.list(workshop.path("exercises")).get(0).path("id").asText();
    instructor
        .command(workshop, Commands.of("exercise_start").put("exercise_id", exercise))
        .expect(200);
    eventually("a call for help")
        .until(() -> instructor.list(workshop.path("help-requests")).size() == 1);
  }

  private static String printedAfter(String path) throws IOException {
    return run.output()
        .split(Pattern.quote(run.url() + path), 2)[1]
        .lines()
        .findFirst()
        .orElseThrow();
  }

  @Test
  void listsEveryChild() throws IOException {
    assertThat(run.children())
        .allMatch(Listed::isRunning)
        .extracting(child -> child.kind() + (child.managementPort().isInt() ? " (managed)" : ""))
        .containsExactlyInAnyOrder(
            "gateway (managed)", "workshop (managed)", "realtime (managed)", "postgres", "redis");
  }

  @Test
  void keepsItsSecretsFromOtherUsers() throws IOException {
    List<String> commandLines =
        run.processes().stream().flatMap(process -> process.info().commandLine().stream()).toList();
    List<String> logs = new ArrayList<>(List.of(run.output()));
    for (Path log : filesIn("logs")) {
      logs.add(Files.readString(log));
    }

    assertThat(mode(DATA)).isEqualTo("rwx------");
    assertThat(filesIn("secrets")).hasSize(5);
    for (Path file : filesIn("secrets")) {
      String secret = Files.readString(file).strip();
      assertThat(mode(file)).isEqualTo("rw-------");
      assertThat(commandLines).isNotEmpty().noneMatch(line -> line.contains(secret));
      assertThat(logs).noneMatch(log -> log.contains(secret));
    }
  }

  @Test
  void saysWhereTheAdminsPasswordIs() throws IOException {
    Path file = DATA.toRealPath().resolve("secrets/admin-password");
    assertThat(run.output()).contains("admin@atelier.local, with the password in " + file);

    Person admin = Site.at(run.url()).logIn("admin@atelier.local", Files.readString(file).strip());

    assertThat(admin.get("auth/me").expect(200).path("admin").asBoolean()).isTrue();
  }

  @Test
  void aSecondRunOnTheSameFolderIsRefusedAndHarmsNothing() throws IOException {
    List<Listed> children = run.children();

    try (RunScript second = RunScript.launch(DATA, Ports.free(), environment -> {})) {
      assertThat(second.awaitExit()).isOne();
      assertThat(second.output().lines())
          .containsExactly(
              "Another Atelier is using %s: stop it, or choose another folder with --data."
                  .formatted(DATA.toRealPath()));
    }

    assertThat(run.children()).isEqualTo(children).allMatch(Listed::isRunning);
  }

  @Test
  void aTakenPortGetsOneSentence() throws IOException {
    int port = run.url().getPort();

    try (RunScript second =
        RunScript.launch(Checkout.newDataFolder("taken"), port, environment -> {})) {
      assertThat(second.awaitExit()).isOne();
      assertThat(second.output().lines())
          .containsExactly(
              "Port " + port + " is taken: stop what uses it, or choose another with --port.");
    }
  }

  @Test
  void everyChildThatDiesComesBackOnItsPorts() throws IOException {
    Person instructor = Site.at(run.url()).register("Instructor");
    Workshop workshop = instructor.createWorkshop();
    List<Listed> before = run.children();

    before.forEach(child -> Processes.signal("KILL", child.pid()));

    eventually("all five to be back")
        .until(() -> run.output().lines().filter(line -> line.endsWith(" is back")).count() == 5);
    assertThat(run.children())
        .allMatch(Listed::isRunning)
        .doesNotContainAnyElementsOf(before)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("pid")
        .isEqualTo(before);
    RoomSocket socket =
        eventually("a socket")
            .ignoreExceptions()
            .until(() -> instructor.enter(workshop), RoomSocket::isOpen);
    assertThat(socket.ask(Commands.chat("Back")).path("type").asText()).isEqualTo("ack");
  }

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve(folder))) {
      return files.toList();
    }
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}

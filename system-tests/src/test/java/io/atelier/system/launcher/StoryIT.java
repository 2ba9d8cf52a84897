package io.atelier.system.launcher;

import static io.atelier.system.harness.Waits.within;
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
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A workshop from beginning to end, and what is left of it after each way of stopping. */
@Tag("deployment")
class StoryIT {
  private static final Duration STOP_LIMIT = Duration.ofSeconds(10);
  private static final String EMAIL = "grace@example.org";
  private static final String WELCOME = "Welcome! <b>Bold</b> stays text, and so does '; -- 🧵";
  private static final String REPLY = "  Thanks,\r\n\tglad to be here. שלום e\u0301 ";

  private final Path data = Checkout.newDataFolder("story");
  private final int port = Ports.free();

  private Person guest;
  private Workshop workshop;

  @Test
  void aWorkshopIsHeldAndOutlastsCtrlCAndAKilledLauncher() throws IOException {
    try (RunScript first = RunScript.start(data, port)) {
      holdWorkshop(Site.at(first.url()));
      assertAllEndInTime(first, first::pressCtrlC);
    }

    List<Listed> orphans;
    try (RunScript second = RunScript.start(data, port)) {
      assertThat(second.output()).doesNotContain("Building");
      assertAllIsStillThere(Site.at(second.url()));
      orphans = second.children();
      Processes.signal("KILL", second.pid());
    }
    assertThat(orphans).hasSize(5).allMatch(Listed::isRunning);

    try (RunScript third = RunScript.start(data, port, Map.of("ATELIER_SIGN_UP", "closed"))) {
      assertThat(orphans).noneMatch(Listed::isRunning);
      assertAllIsStillThere(Site.at(third.url()));
      assertOnlyGuestsAreNew(Site.at(third.url()));
      assertAllEndInTime(third, () -> Processes.signal("TERM", third.pid()));
    }
  }

  private void holdWorkshop(Site site) {
    Person instructor = site.register("Grace", EMAIL);
    workshop = instructor.createWorkshop();
    RoomSocket teaching = instructor.enter(workshop);
    assertThat(step(instructor, "start")).isEqualTo("live");
    teaching.await("workshop_started");

    guest = site.guest(workshop, "Ada");
    RoomSocket attending = guest.enter(workshop);
    assertThat(attending.await("snapshot").at("/payload/workshop/status").asText())
        .isEqualTo("live");

    JsonNode ack = teaching.ask(Commands.chat(WELCOME));
    JsonNode welcome = attending.awaitMessage(WELCOME);
    assertThat(welcome.get("seq")).isEqualTo(ack.get("seq"));
    assertThat(welcome.at("/payload/sender_role").asText()).isEqualTo("instructor");
    attending.ask(Commands.chat(REPLY));
    assertThat(teaching.awaitMessage(REPLY).at("/payload/sender_name").asText()).isEqualTo("Ada");

    assertThat(step(instructor, "end")).isEqualTo("completed");
    attending.await("workshop_ended");
    assertThat(attending.ask(Commands.chat("Too late")).path("code").asText())
        .isEqualTo("workshop_closed");
  }

  private String step(Person instructor, String step) {
    return instructor.post(workshop.path(step)).expect(200).path("status").asText();
  }

  private void assertAllIsStillThere(Site site) {
    Person instructor = site.logIn(EMAIL, Site.PASSWORD);
    assertThat(instructor.list("workshops"))
        .extracting(listed -> listed.path("status").asText())
        .containsExactly("completed");
    assertThat(instructor.list(workshop.path("participants")))
        .extracting(participant -> participant.path("name").asText())
        .containsExactlyInAnyOrder("Grace", "Ada");
    assertThat(instructor.messages(workshop)).containsExactly(WELCOME, REPLY);
    assertThat(guest.enter(workshop).await("snapshot").at("/payload/messages"))
        .extracting(message -> message.path("content").asText())
        .containsExactly(WELCOME, REPLY);
  }

  /** With sign-up closed. */
  private static void assertOnlyGuestsAreNew(Site site) {
    assertThat(site.askForAccount("Bo", "bo@example.org").code()).isEqualTo("sign_up_closed");
    Person instructor = site.logIn(EMAIL, Site.PASSWORD);
    assertThat(instructor.get("auth/options").expect(200).path("sign_up").asText())
        .isEqualTo("closed");
    site.askToJoin(instructor.createWorkshop(), "Bo").expect(201);
  }

  private static void assertAllEndInTime(RunScript run, Runnable stop) throws IOException {
    List<ProcessHandle> processes = run.processes();
    stop.run();
    within(STOP_LIMIT, "every process to end")
        .until(() -> processes.stream().noneMatch(Processes::isRunning));
    assertThat(run.children()).isEmpty();
    assertThat(run.output()).doesNotContain("starting again", "Exception");
  }
}

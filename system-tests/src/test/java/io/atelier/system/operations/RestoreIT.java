package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.PrivateFiles;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's commands, and then asks for what a client that was offline would. */
@Tag("deployment")
class RestoreIT {
  private static final List<String> KEPT = List.of("Before the backup: שלום 🧵");
  private static final List<String> LOST = List.of("Lost 1", "Lost 2");

  /** More than were lost, so that without the procedure every lost seq would be in use again. */
  private static final List<String> NEW = List.of("New 1", "New 2", "New 3");

  private final String email = UUID.randomUUID() + "@example.org";

  @TempDir Path folder;

  private Person instructor;
  private Person guest;
  private Workshop workshop;

  @Test
  @ExtendWith(Installation.Shared.class)
  void aCopyOfTheDataFolderIsRestored(Installation installation) throws IOException {
    Shell shell = new Shell(folder, Map.of("DATA", installation.data.toString()));
    PrivateFiles.deleteTree(Path.of(installation.data + ".before-restore"));
    begin(installation.site());

    installation.run().close();
    shell.follow("Back up the folder");
    installation.start();
    long lostSeq = say(LOST);

    installation.run().close();
    shell.follow("Restore the folder");
    installation.start("--restored");
    assertRestored(installation.site(), lostSeq);
  }

  @Test
  void aDumpOfARunningServerIsRestored() throws IOException {
    new Shell(folder).run("cp -R \"$1/ops\" .", Checkout.ROOT);
    try (OwnPostgres postgres = new OwnPostgres()) {
      Shell shell = new Shell(folder, postgres.clientVariables());
      long lostSeq;
      try (Cluster before = Cluster.small("dumped", postgres.settings())) {
        begin(before.site());
        shell.follow("Back up the database");
        lostSeq = say(LOST);
      }

      shell.follow("Restore the database");
      // With new keys and an empty Redis: the dump is all that is needed.
      try (Cluster after = Cluster.small("restored", postgres.settings())) {
        assertRestored(after.site(), lostSeq);
      }
    }
  }

  private void begin(Site site) {
    instructor = site.register("Grace", email);
    workshop = instructor.createWorkshop();
    guest = site.guest(workshop, "Ada");
    say(KEPT);
  }

  /** Gives the last message's seq. */
  private long say(List<String> texts) {
    long seq = 0;
    for (String text : texts) {
      seq = instructor.command(workshop, Commands.chat(text)).expect(200).required("seq").asLong();
    }
    return seq;
  }

  private void assertRestored(Site site, long lostSeq) {
    instructor = site.logIn(email, Site.PASSWORD);
    guest = guest.via(site);
    assertThat(instructor.messages(workshop)).isEqualTo(KEPT);
    long newSeq = say(NEW);
    assertThat(newSeq).as("exact in JavaScript").isLessThan(1L << 53);

    assertThat(guest.get(workshop.path("events?after=" + lostSeq)).expect(200).path("items"))
        .extracting(frame -> frame.path("type").asText())
        .containsExactly("snapshot");
    try (RoomSocket wasOffline = guest.resume(workshop, lostSeq)) {
      assertThat(wasOffline.await("snapshot").at("/payload/messages"))
          .extracting(message -> message.path("content").asText())
          .isEqualTo(Stream.concat(KEPT.stream(), NEW.stream()).toList());
      say(List.of("Live again"));
      wasOffline.awaitMessage("Live again");
    }
    try (RoomSocket resumed = guest.resume(workshop, newSeq)) {
      resumed.await("resumed");
      resumed.awaitMessage("Live again");
    }
  }
}

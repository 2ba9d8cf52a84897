package io.atelier.workshop.core.snapshot;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.Admissions.Held;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.FreshSnapshot;
import io.atelier.workshop.support.Room;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedPartsTest {
  private static final String LONG = "x".repeat(8_000);

  @Inject MeterRegistry meters;

  private Room room;

  @BeforeEach
  void openRoom() {
    room = Room.staffed();
  }

  private Admissions admit(Admissions.Request request) {
    return Json.MAPPER.convertValue(
        Client.service().post(Routes.of(Routes.ADMISSIONS, room.id), request).ok(),
        Admissions.class);
  }

  private Admissions admitLean(Client person, @Nullable Held held) {
    return admit(
        new Admissions.Request(List.of(new Applicant(person.identity(), null, false, true, held))));
  }

  private static JsonNode payload(Admissions batch) {
    return Json.read(batch.snapshotFrame(batch.admissions().get(0).snapshot()), JsonNode.class)
        .path("payload");
  }

  private Held heldBy(Client person) {
    Admissions batch = admitLean(person, null);
    return new Held(batch.admissions().get(0).viewer(), batch.seq());
  }

  private List<String> membersSentAfter(Held held, Client person) {
    Admissions batch = admitLean(person, held);
    assertThat(batch.admissions().get(0).partial()).isTrue();
    return payload(batch).propertyStream().map(Map.Entry::getKey).toList();
  }

  private long buildsFor(Client person) {
    double before = meters.counter("atelier.snapshot.shared.builds").count();
    assertThat((Object) room.snapshot(person))
        .isEqualTo(FreshSnapshot.of(room, person).orElseThrow());
    return Math.round(meters.counter("atelier.snapshot.shared.builds").count() - before);
  }

  private void addSnippet(String content) {
    room.command(
            INSTRUCTOR,
            "resource_create",
            "kind",
            "snippet",
            "title",
            "Loop",
            "content",
            content,
            "released",
            true)
        .ok();
  }

  @Test
  void aPartIsBuiltAgainOnlyAfterAnEventOfItsOwnThatItsRoleWasSent() {
    assertThat(buildsFor(ATTENDEE)).isGreaterThan(10);
    assertThat(buildsFor(OTHER)).isZero();

    room.command(ATTENDEE, "direct_message", "content", "Psst").ok();
    room.command(INSTRUCTOR, "exercise_create", "title", "A draft").ok();
    assertThat(buildsFor(OTHER)).isZero();

    addSnippet("ls");
    assertThat(buildsFor(OTHER)).isEqualTo(1);
  }

  @Test
  void noPartOutlivesALogThatWentBackAndReachedTheSameSeqAgain() {
    long before = room.head();
    addSnippet("lost");
    long reached = room.snapshot(ATTENDEE).path("seq").asLong();
    Database.update("delete from resources where workshop_id = ?::uuid", room.id);
    Database.update("delete from events where workshop_id = ?::uuid and seq > ?", room.id, before);
    Database.update("update workshops set head_seq = ? where id = ?::uuid", before, room.id);
    room.command(INSTRUCTOR, "chat", "content", "Where were we?").ok();

    JsonNode snapshot = room.snapshot(ATTENDEE);
    assertThat(snapshot.path("seq").asLong()).isEqualTo(reached);
    assertThat(snapshot.at("/payload/resources")).isEmpty();
  }

  @Test
  void aPartThatTheNodeKnowsIsNotSentAgain() {
    addSnippet("echo ".repeat(150));
    List<Applicant> one = List.of(new Applicant(ATTENDEE.identity(), null));
    Admissions first = admit(new Admissions.Request(one, 1 << 20, Set.of()));
    Admissions second =
        admit(new Admissions.Request(one, 1 << 20, Set.copyOf(first.digests().values())));

    assertThat(first.parts()).anyMatch(part -> part.contains("echo"));
    assertThat(second.parts()).noneMatch(part -> part.contains("echo"));
    assertThat(second.digests()).isEqualTo(first.digests());
  }

  @Test
  void anAnswerStopsOnceItIsFullButHasAtLeastOneSnapshot() {
    List<Client> people = Stream.generate(() -> room.guest("Gus")).limit(4).toList();
    people.forEach(person -> room.command(person, "direct_message", "content", LONG).ok());
    List<Applicant> all = people.stream().map(it -> new Applicant(it.identity(), null)).toList();

    assertThat(
            Stream.of(0, 12_000, 40_000)
                .map(
                    bytes ->
                        admit(new Admissions.Request(all, bytes, Set.of())).admissions().size()))
        .containsExactly(1, 2, 4);
    assertThat(admit(new Admissions.Request(all)).admissions())
        .map(Admission::snapshot)
        .hasSize(4)
        .doesNotContainNull();
  }

  @Test
  void aLeanSnapshotHasTheNewestMessagesUpToASizeAndAWholeOneHasThemAll() {
    for (int i = 0; i < 5; i++) {
      room.command(INSTRUCTOR, "chat", "content", LONG).ok();
      room.command(ATTENDEE, "direct_message", "content", LONG).ok();
    }
    JsonNode whole = room.snapshot(ATTENDEE).path("payload");
    JsonNode lean = payload(admitLean(ATTENDEE, null));

    for (String member : List.of("messages", "private_messages")) {
      assertThat(whole.path(member)).hasSize(5);
      assertThat(lean.path(member))
          .containsExactlyElementsOf(whole.path(member).valueStream().skip(2).toList());
    }
  }

  @Test
  void aNewTeamLeavesOutWhatHasNotChangedSinceTheClientsSeq() {
    addSnippet("ls");
    Held held = heldBy(ATTENDEE);
    room.command(INSTRUCTOR, "teams_shuffle", "size", 2).ok();
    assertThat(membersSentAfter(held, ATTENDEE))
        .contains("me", "teams", "team_setup", "private_messages")
        .doesNotContain("resources", "agenda", "exercises", "messages", "questions", "polls");

    addSnippet("pwd");
    assertThat(membersSentAfter(held, ATTENDEE)).contains("resources").doesNotContain("agenda");
  }

  @Test
  void aNewRoleGetsWhatDiffersForItAndTheListsThatArePaged() {
    room.command(INSTRUCTOR, "exercise_create", "title", "A draft").ok();
    Held held = heldBy(ATTENDEE);
    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "moderator").ok();

    assertThat(membersSentAfter(held, ATTENDEE))
        .contains("exercises", "messages", "questions", "polls")
        .doesNotContain("resources", "agenda");
  }

  @Test
  void aMessageToATagIsInNoSharedPartAndGoesWhenTheTagDoes() {
    room.command(INSTRUCTOR, "tags_set", "user_id", ATTENDEE.id(), "tags", List.of("windows")).ok();
    room.command(INSTRUCTOR, "announcement", "content", "Use Git Bash", "tag", "windows").ok();
    assertThat(room.snapshot(ATTENDEE).at("/payload/messages")).hasSize(1);
    assertThat(room.snapshot(OTHER).at("/payload/messages")).isEmpty();

    Held held = heldBy(ATTENDEE);
    room.command(INSTRUCTOR, "tags_set", "user_id", ATTENDEE.id(), "tags", List.of()).ok();
    assertThat(payload(admitLean(ATTENDEE, held)).get("messages")).isEmpty();
  }

  @Test
  void aDeletionOutdatesEveryPart() {
    String id =
        room.command(OTHER, "chat", "content", "My password").ok().at("/result/id").asText();
    room.command(INSTRUCTOR, "message_pin", "message_id", id).ok();
    Held held = heldBy(ATTENDEE);
    room.command(INSTRUCTOR, "message_delete", "message_id", id).ok();

    assertThat(membersSentAfter(held, ATTENDEE)).contains("messages", "pins", "resources");
    assertThat(payload(admitLean(ATTENDEE, null)).toString()).doesNotContain("My password");
  }
}

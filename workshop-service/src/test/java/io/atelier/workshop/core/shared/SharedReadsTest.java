package io.atelier.workshop.core.shared;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static io.atelier.workshop.support.Room.STRANGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.config.DecoderConfig;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedReadsTest {
  private static final SharedReads.Kind<Long> SIZED =
      new SharedReads.Kind<>("sized", SharedReads.OutdatedBy.ANY_EVENT, bytes -> bytes);

  private Room room;

  @Inject MeterRegistry meters;
  @Inject SharedReads shared;
  @Inject Transactions transactions;
  @Inject Workshops workshops;
  @Inject GroupCommit commits;
  @Inject jakarta.enterprise.event.Event<Erasing> erasures;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  @Test
  void manyAtOnceShareOneBuildOfEachAnswer() {
    String question = made(ATTENDEE, "question", "content", "Why?");
    String exercise = made(INSTRUCTOR, "exercise_create", "title", "Count");
    made(INSTRUCTOR, "exercise_start", "exercise_id", exercise);
    made(INSTRUCTOR, "poll_create", "question", "Tea?", "kind", "text", "open", true);
    made(INSTRUCTOR, "teams_reset", "count", 2, "placement", "choice");
    room.settle();

    assertOneBuild("notes", "/export", "Why?");
    assertOneBuild("questions", "/questions?sort=votes", "Why?");
    assertOneBuild("questions", "/questions?ids=" + question, "Why?");
    assertOneBuild("exercise", "/exercises/" + exercise, "Count");
    assertOneBuild("polls", "/polls", "Tea?");
    assertOneBuild("teams", "/teams", "member_count");
  }

  @Test
  void whatOnlySomeHearOfLeavesTheNotesAsTheyAre() {
    read(ATTENDEE, "/export");
    double before = builds("notes");
    made(ATTENDEE, "direct_message", "content", "Psst");
    made(ATTENDEE, "feedback_give", "worked", "All of it");
    read(OTHER, "/export");
    assertThat(builds("notes")).isEqualTo(before);

    made(ATTENDEE, "question", "content", "Why?");
    assertThat(read(OTHER, "/export")).contains("Why?");
  }

  @Test
  void deletedTextIsGoneFromTheNextAnswer() {
    String question = made(ATTENDEE, "question", "content", "regretted");
    List<String> paths = List.of("/export", "/questions", "/questions?ids=" + question);
    assertThat(paths).allMatch(path -> read(OTHER, path).contains("regretted"));
    made(INSTRUCTOR, "message_delete", "message_id", question);
    assertThat(paths).noneMatch(path -> read(OTHER, path).contains("regretted"));
  }

  @Test
  void anErasedNameIsGoneBeforeAnyEventTellsOfIt() {
    made(ATTENDEE, "question", "content", "Why?");
    List<String> paths = List.of("/export?names=true", "/questions");
    assertThat(paths).allMatch(path -> read(OTHER, path).contains("Ada"));
    long head = room.head();

    // Only erasure's first commit, which on its own emits nothing.
    commits
        .submit(
            UUID.fromString(room.id),
            commit -> {
              erasures.fire(new Erasing(commit, UUID.fromString(ATTENDEE.id())));
              return true;
            })
        .toCompletableFuture()
        .join();

    assertThat(room.head()).isEqualTo(head);
    assertThat(paths).noneMatch(path -> read(OTHER, path).contains("Ada"));
  }

  @Test
  void staffsViewIsNeverAnAttendees() {
    String exercise = made(INSTRUCTOR, "exercise_create", "title", "Count", "solution", "secret");
    made(INSTRUCTOR, "exercise_start", "exercise_id", exercise);
    made(INSTRUCTOR, "poll_create", "question", "secret", "kind", "text");
    made(INSTRUCTOR, "teams_reset", "count", 2, "placement", "manual");
    for (String path : List.of("/exercises/" + exercise, "/polls")) {
      assertThat(read(INSTRUCTOR, path)).contains("secret");
      assertThat(read(ATTENDEE, path)).doesNotContain("secret");
      assertThat(read(INSTRUCTOR, path)).contains("secret");
    }
    assertThat(read(INSTRUCTOR, "/teams")).contains("member_count");
    assertThat(read(ATTENDEE, "/teams")).doesNotContain("member_count");
  }

  @Test
  void longNotesArriveWholeWithAndWithoutCompression() throws IOException {
    byte[] noise = new byte[45_000];
    new Random(1).nextBytes(noise);
    String code = Base64.getEncoder().encodeToString(noise);
    made(
        INSTRUCTOR,
        "resource_create",
        "kind",
        "snippet",
        "title",
        "Key",
        "content",
        code,
        "released",
        true);

    Response compressed = notesAccepting("gzip, br");
    Response plain = notesAccepting("identity");
    assertThat(compressed.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(plain.header("Content-Encoding")).isNull();
    assertThat(plain.asString()).contains(code);
    assertThat(new GZIPInputStream(compressed.asInputStream()))
        .hasBinaryContent(plain.asByteArray());
  }

  private Response notesAccepting(String encodings) {
    return ATTENDEE
        .request()
        .config(
            RestAssured.config().decoderConfig(DecoderConfig.decoderConfig().noContentDecoders()))
        .header("Accept-Encoding", encodings)
        .get("/api/v1" + room.path("/export"));
  }

  @Test
  void neitherAFailureNorAnAnswerThatIsTooLargeIsKept() {
    RoomVersion version = version();
    long tooLarge = shared.maxEntryBytes() + 1;

    assertThatThrownBy(() -> shared.build(version, SIZED, List.of(), () -> Long.valueOf("none")))
        .isInstanceOf(NumberFormatException.class);
    assertThat(shared.build(version, SIZED, List.of(), () -> tooLarge).join()).isEqualTo(tooLarge);
    assertThat(shared.build(version, SIZED, List.of(), () -> 1L).join()).isEqualTo(1);
    assertThat(shared.build(version, SIZED, List.of(), () -> 2L).join()).isEqualTo(1);
  }

  @Test
  void whoeverComesDuringABuildSharesItUnlessTheyHaveSeenALaterEvent() {
    RoomVersion before = version();
    made(ATTENDEE, "chat", "content", "Hi");
    RoomVersion after = version();
    List<CompletableFuture<Long>> waiting = new ArrayList<>();

    long built =
        shared
            .build(
                before,
                SIZED,
                List.of(),
                () -> {
                  // On the builder's own thread, so these would never return if waiting held one.
                  waiting.add(shared.build(before, SIZED, List.of(), () -> 2L));
                  waiting.add(shared.build(after, SIZED, List.of(), () -> 3L));
                  return 1L;
                })
            .join();

    assertThat(built).isEqualTo(1);
    assertThat(waiting.stream().map(CompletableFuture::join)).containsExactly(1L, 3L);
  }

  private RoomVersion version() {
    return transactions.call(() -> RoomVersion.of(workshops.require(UUID.fromString(room.id))));
  }

  private void assertOneBuild(String kind, String path, String text) {
    double before = builds(kind);
    AtOnce.run(12, i -> assertThat(read(i % 2 == 0 ? ATTENDEE : OTHER, path)).contains(text));
    assertThat(builds(kind) - before).as(path).isEqualTo(1);
    STRANGER.get(room.path(path)).refused(ErrorCode.NOT_FOUND);
  }

  private double builds(String kind) {
    return meters.counter("atelier.shared.builds", "kind", kind).count();
  }

  private String read(Client reader, String path) {
    Answer answer = reader.get(room.path(path));
    assertThat(answer.status()).isEqualTo(200);
    return answer.text();
  }

  private String made(Client sender, String type, Object... namesAndValues) {
    return room.command(sender, type, namesAndValues).ok().at("/result/id").asText();
  }
}

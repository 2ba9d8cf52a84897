package io.atelier.workshop.terminal;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.terminal.TerminalFeature.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TerminalTest {
  @Inject Transactions transactions;
  @Inject Sql sql;

  private Room room;
  private String token;

  @BeforeEach
  void connect() {
    room = Room.staffed();
    token = TerminalFeature.connect(room);
  }

  @Test
  void linesThatOvertakeAndRepeatAreShownOnceAndInOrder() {
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, 8).boxed().toList());
    numbers.addAll(List.copyOf(numbers));
    Collections.shuffle(numbers, new Random(7));

    numbers.forEach(number -> line(number, "echo " + number).ok());

    assertThat(feed()).isEqualTo(IntStream.rangeClosed(1, 8).mapToObj(n -> "echo " + n).toList());
  }

  @Test
  void aLostLineIsGivenUpAndThenRefusedRatherThanShownOutOfOrder() {
    line(2, "second").ok();
    send(token + " another 1\nelsewhere").ok();

    await().until(this::feed, List.of("elsewhere", "second")::equals);
    line(1, "first").refused(ErrorCode.INVALID_TRANSITION);
  }

  @Test
  void theEndShowsWhatIsHeldAndTakesNoMore() {
    line(2, "held").ok();
    room.command(INSTRUCTOR, "cancel").ok();

    assertThat(feed()).containsExactly("held");
    line(3, "late").refused(ErrorCode.WORKSHOP_CLOSED);
  }

  @Test
  void whatIsTypedInAPauseIsNeverShownEvenIfItIsSentAgain() {
    room.command(MODERATOR, "terminal_pause").ok();
    assertThat(line(1, "export KEY=secret").ok().path("paused").asBoolean()).isTrue();
    room.command(MODERATOR, "terminal_resume").ok();
    line(1, "export KEY=secret").ok();
    line(2, "ls").ok();

    assertThat(feed()).containsExactly("ls");
  }

  @Test
  void aLineFromAPauseIsDiscardedThoughItFirstArrivesAfterwards() {
    assertThat(timed(1, "pwd", "timed=true").ok().has("server_time_ms")).isFalse();
    pauseAndResume();
    long earlier = serverTime(2, "export KEY=secret");
    pauseAndResume();

    assertThat(
            timed(2, "export KEY=secret", "typed_after_ms=" + earlier)
                .ok()
                .path("paused")
                .asBoolean())
        .isTrue();
    long later = serverTime(3, "ls");
    assertThat(feed()).containsExactly("pwd");
    timed(3, "ls", "typed_after_ms=" + later).ok();
    timed(4, "id", "typed_after_ms=soon").invalid("typed_after_ms");

    assertThat(feed()).containsExactly("pwd", "ls");
  }

  @Test
  void anUntimedLineIsDiscardedIfALaterOneCameInAPause() {
    room.command(MODERATOR, "terminal_pause").ok();
    line(2, "echo $KEY").ok();
    room.command(MODERATOR, "terminal_resume").ok();

    // On a slow machine its turn has been given up, and it is refused.
    line(1, "export KEY=secret");
    line(3, "ls").ok();

    assertThat(feed()).containsExactly("ls");
  }

  @Test
  void anUntimedLineThatIsOvertakenIsDiscardedOnlySoonAfterAPause() {
    pauseAndResume();
    line(2, "ls").ok();
    line(1, "export KEY=secret");
    assertThat(feed()).containsExactly("ls");

    Database.update(
        "update terminal_feeds set resumed_at = now() - interval '36 s' where workshop_id = ?::uuid",
        room.id);
    line(4, "id").ok();
    line(3, "pwd").ok();
    assertThat(feed()).containsExactly("ls", "pwd", "id");
  }

  @Test
  void aLineThatWaitsForTheWorkshopWhileThePauseEndsIsDiscarded() {
    room.command(MODERATOR, "terminal_pause").ok();

    Answer answer =
        transactions
            .call(
                () -> {
                  lockWorkshop();
                  sql.update(
                      "update terminal_feeds set paused = false, resumed_at = now() where workshop_id = ?::uuid",
                      room.id);
                  CompletableFuture<Answer> sent = lineFromAnotherThread();
                  String waiting =
                      "select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))";
                  await().pollInSameThread().until(() -> !sql.list(waiting, row -> true).isEmpty());
                  return sent;
                })
            .join();

    assertThat(answer.ok().path("paused").asBoolean()).isTrue();
    assertThat(feed()).isEmpty();
  }

  @Test
  void aLineFromAPauseIsNotAskedForAgainThoughTheWorkshopIsTooBusyForIt() {
    room.command(MODERATOR, "terminal_pause").ok();

    Answer answer =
        transactions.call(
            () -> {
              lockWorkshop();
              return lineFromAnotherThread().join();
            });

    assertThat(answer.ok().path("paused").asBoolean()).isTrue();
  }

  private void lockWorkshop() {
    sql.update("select from workshops where id = ?::uuid for no key update", room.id);
  }

  private CompletableFuture<Answer> lineFromAnotherThread() {
    return CompletableFuture.supplyAsync(
        () -> line(1, "export KEY=secret"), task -> new Thread(task).start());
  }

  @Test
  void aTokenPostsOnlyToItsFeedAndOnlyWhileItsHolderIsStaff() {
    Room other = Room.empty();
    String moderators = MODERATOR.post(room.path("/terminal-tokens")).ok().path("token").asText();
    line(1, "ls").ok();
    assertThat(other.all(INSTRUCTOR, "/messages")).isEmpty();
    Client.service()
        .post(Routes.RESOLVE_SIGN_IN, Map.of("token", token))
        .refused(ErrorCode.UNAUTHENTICATED);

    room.command(INSTRUCTOR, "role_set", "user_id", MODERATOR.id(), "role", "attendee").ok();
    send(moderators + " theirs 1\npwd").refused(ErrorCode.UNAUTHENTICATED);
    room.command(INSTRUCTOR, "terminal_revoke").ok();
    line(2, "pwd").refused(ErrorCode.UNAUTHENTICATED);

    assertThat(feed()).containsExactly("ls");
  }

  @Test
  void aCommandComesBackByteForByteAndABadOneNamesItsFault() {
    String command = "cat <<'E' | grep \"é\\\\ $x\"\r\n\t`*` <b>%s\nE\n";
    line(1, command).ok();
    line(2, " \n").invalid("command");
    line(2, "a\0b").invalid("command");
    line(2, "x".repeat(10_001)).invalid("command");
    line(0, "ls").invalid("body");
    send("").invalid("body");
    Client.nobody().post("/terminal-lines", new byte[] {(byte) 0xff}).invalid("command");

    assertThat(feed()).containsExactly(command);
  }

  private Answer line(int number, String command) {
    return send(token + " shell " + number + "\n" + command);
  }

  private Answer timed(int number, String command, String query) {
    String body = token + " shell " + number + "\n" + command;
    return Client.nobody().post("/terminal-lines?" + query, body.getBytes(UTF_8));
  }

  private long serverTime(int number, String command) {
    return timed(number, command, "timed=true").ok().required("server_time_ms").asLong();
  }

  private void pauseAndResume() {
    room.command(MODERATOR, "terminal_pause").ok();
    room.command(MODERATOR, "terminal_resume").ok();
  }

  private List<String> feed() {
    return Room.column(room.snapshot(ATTENDEE).at("/payload/terminal/lines"), "/content");
  }
}

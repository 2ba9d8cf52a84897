package io.atelier.workshop.core.command;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.JointBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class JointCommitTest {
  @Inject GroupCommit groupCommit;
  @Inject Transactions transactions;
  @Inject Sql sql;

  private Room first;
  private Room second;

  @BeforeEach
  void makeRooms() {
    first = Room.empty();
    second = Room.staffed();
  }

  @Test
  void roomsShareATransactionAndKeepTheirOwnNumbersAndReceipts() {
    long head = second.head();
    Map<String, CommandBatch> batches =
        Map.of(first.id, chat(INSTRUCTOR, "One"), second.id, chat(INSTRUCTOR, "Two"));

    Map<String, JsonNode> replies = forward(batches);

    assertThat(replies.get(first.id).path("seq").asLong()).isEqualTo(1).isEqualTo(first.head());
    assertThat(replies.get(second.id).path("seq").asLong())
        .isEqualTo(head + 1)
        .isEqualTo(second.head());
    assertThat(forward(batches)).isEqualTo(replies);
    assertThat(contents(first)).containsExactly("One");
    assertThat(contents(second)).containsExactly("Two");
    String writers = "select distinct xmin::text from messages where workshop_id::text in (?, ?)";
    assertThat(transactions.call(() -> sql.list(writers, row -> true, first.id, second.id)))
        .hasSize(1);
  }

  @Test
  void aSeatInOneRoomGivesNothingInTheOther() {
    Map<String, JsonNode> replies =
        forward(Map.of(first.id, chat(ATTENDEE, "One"), second.id, chat(ATTENDEE, "Two")));

    assertThat(replies.get(first.id).path("code").asText()).isEqualTo("not_found");
    assertThat(contents(first)).isEmpty();
    assertThat(contents(second)).containsExactly("Two");
  }

  @Test
  void aRoomThatIsLockedOrGoneIsLeftOut() {
    CompletableFuture<Void> held = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    var unused =
        groupCommit.submit(
            UUID.fromString(first.id), commit -> held.complete(null) && release.join() == null);
    held.join();
    CommandBatch chat = chat(INSTRUCTOR, "Hello");
    try {
      assertThat(
              forward(
                  Map.of(
                      first.id,
                      chat,
                      second.id,
                      chat,
                      UUID.randomUUID().toString(),
                      chat,
                      "?",
                      chat)))
          .containsOnlyKeys(second.id);
    } finally {
      release.complete(null);
    }
    assertThat(contents(first)).isEmpty();
  }

  @Test
  void aCommandOfStaffIsLeftOut() {
    assertThat(
            forward(
                Map.of(
                    first.id, batch(INSTRUCTOR, Map.of("type", "start")),
                    second.id, chat(ATTENDEE, "Two"))))
        .containsOnlyKeys(second.id);
    assertThat(first.head()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"team_join", "team_leave"})
  void aChangeOfSeatIsLeftOutSinceItCanWaitForPresence(String type) {
    assertThat(
            forward(
                Map.of(
                    first.id, chat(INSTRUCTOR, "One"),
                    second.id, batch(ATTENDEE, Map.of("type", type)))))
        .containsOnlyKeys(first.id);
  }

  @Test
  void afterAFaultEveryRoomIsLeftOutAndUnchanged() {
    Database.update("alter table messages add constraint poison check (content <> 'poison')");
    try {
      assertThat(
              forward(
                  Map.of(first.id, chat(INSTRUCTOR, "One"), second.id, chat(ATTENDEE, "poison"))))
          .isEmpty();
    } finally {
      Database.update("alter table messages drop constraint poison");
    }
    assertThat(first.head()).isZero();
  }

  private static List<String> contents(Room room) {
    return Room.column(room.snapshot(INSTRUCTOR).at("/payload/messages"), "/content");
  }

  private static CommandBatch chat(Client sender, String content) {
    return batch(sender, Map.of("type", "chat", "id", "c1", "content", content));
  }

  private static CommandBatch batch(Client sender, Object command) {
    return new CommandBatch(
        List.of(new CommandBatch.Forwarded(sender.id(), "connection", 1, Json.write(command))));
  }

  /** Each workshop's one reply. */
  private static Map<String, JsonNode> forward(Map<String, CommandBatch> batches) {
    Map<String, JsonNode> replies = new HashMap<>();
    Client.service()
        .post(Routes.JOINT_COMMANDS, new JointBatch(batches))
        .ok()
        .path("workshops")
        .forEachEntry(
            (id, theirs) ->
                replies.put(id, Json.read(theirs.at("/frames/0").asText(), JsonNode.class)));
    return replies;
  }
}

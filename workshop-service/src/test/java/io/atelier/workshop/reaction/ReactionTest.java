package io.atelier.workshop.reaction;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.EventStreams;
import io.atelier.protocol.internal.Signal;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.redis.datasource.RedisDataSource;
import io.quarkus.redis.datasource.stream.StreamRange;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReactionTest {
  @Inject RedisDataSource redis;
  @Inject Transactions transactions;
  @Inject Sql sql;

  private Room room;

  @BeforeEach
  void enter() {
    room = Room.staffed();
  }

  @Test
  void reactionsThatShareACommitAreOneNamelessSignalAndNoEvent() {
    long head = room.head();
    room.forward(
        ATTENDEE,
        "c",
        Stream.of("laugh", "heart", "laugh")
            .map(name -> Map.of("type", "react", "reaction", name))
            .toList());

    awaitSignals(
        new Signal("reactions", Audience.EVERYONE, null, Map.of("laugh", 2L, "heart", 1L)));
    assertThat(room.head()).isEqualTo(head);
  }

  @Test
  void aPersonsWordOnThePaceCountsOnceAMinuteAndGoesToStaff() {
    assertThat(pace(ATTENDEE, "slower").path("counted").asBoolean()).isTrue();
    JsonNode again = pace(ATTENDEE, "slower");
    assertThat(again.path("counted").asBoolean()).isFalse();
    assertThat(again.path("again_in_ms").asInt()).isBetween(1, 60_001);

    transactions.call(
        () ->
            sql.update(
                "update participants set pace_sent_at = pace_sent_at - interval '1 minute' where workshop_id = ?::uuid",
                room.id));
    pace(ATTENDEE, "faster");
    awaitSignals(
        new Signal("pace", Audience.STAFF, null, Map.of("slower", 1L)),
        new Signal("pace", Audience.STAFF, null, Map.of("faster", 1L)));
  }

  @Test
  void unknownNamesAndTheMutedAreRefused() {
    room.command(ATTENDEE, "react", "reaction", "<b>").invalid("reaction");
    room.command(ATTENDEE, "pace").invalid("pace");
    room.command(INSTRUCTOR, "mute", "user_id", ATTENDEE.id()).ok();
    room.command(ATTENDEE, "react", "reaction", "laugh").refused(ErrorCode.MUTED);
  }

  private JsonNode pace(Client sender, String wish) {
    return room.command(sender, "pace", "pace", wish).ok().path("result");
  }

  private void awaitSignals(Signal... expected) {
    await()
        .untilAsserted(
            () ->
                assertThat(
                        redis.stream(String.class)
                            .xrange(EventStreams.keyOf(room.id), StreamRange.of("-", "+"))
                            .stream()
                            .filter(
                                entry ->
                                    room.id.equals(
                                        entry.payload().get(EventStreams.WORKSHOP_FIELD)))
                            .map(
                                entry ->
                                    entry.payload().getOrDefault(EventStreams.SIGNALS_FIELD, "[]"))
                            .flatMap(json -> Stream.of(Json.read(json, Signal[].class))))
                    .containsExactlyInAnyOrder(expected));
  }
}

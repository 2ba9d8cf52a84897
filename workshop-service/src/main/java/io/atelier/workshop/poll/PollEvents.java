package io.atelier.workshop.poll;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The events of polls. {@link PollPublisher} decides who gets which. */
@Singleton
final class PollEvents implements EventGroup {
  @WireName("poll_drafted")
  record Drafted(@JsonValue PollView poll) implements RoomEvent {}

  @WireName("poll_opened")
  record Opened(@JsonValue PollView poll) implements RoomEvent {}

  @WireName("poll_closed")
  record Closed(@JsonValue PollView poll) implements RoomEvent {}

  @WireName("poll_revealed")
  record Revealed(@JsonValue PollView poll) implements RoomEvent {}

  @WireName("poll_updated")
  record Updated(@JsonValue PollView poll) implements RoomEvent {}

  @WireName("poll_tally")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Tally(
      UUID pollId,
      @Nullable Integer ballotCount,
      @Nullable List<Integer> tally,
      @Nullable Integer correctCount,
      @Deletable @Nullable List<TextAnswer> answers)
      implements RoomEvent {}

  @WireName("poll_answer_removed")
  record AnswerRemoved(UUID pollId, UUID answerId) implements RoomEvent {}

  @WireName("poll_deleted")
  record Deleted(UUID pollId) implements RoomEvent {}
}

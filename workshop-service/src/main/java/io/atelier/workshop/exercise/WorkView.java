package io.atelier.workshop.exercise;

import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.NamesPerson;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One attendee's part in an exercise, for them and for staff.
 *
 * @param shown whether the room sees their submission now
 */
@Schema(name = "ExerciseWork")
public record WorkView(
    WorkStatus status,
    @Schema(nullable = true) @Nullable Answer submission,
    List<Remark> comments,
    boolean shown) {
  @Schema(name = "ExerciseSubmission")
  public record Answer(int revision, String content, boolean code, Instant submittedAt) {}

  /** {@code revision} is the one that stood when it was written. */
  @Schema(name = "SubmissionComment")
  public record Remark(
      UUID id,
      int revision,
      UUID senderId,
      @NamesPerson(by = "sender_id") String senderName,
      @Deletable String content,
      Instant createdAt) {}
}

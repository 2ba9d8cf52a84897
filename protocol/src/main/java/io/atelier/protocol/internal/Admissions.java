package io.atelier.protocol.internal;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Viewer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a batch of sockets that ask to open in one room, all decided at one moment.
 *
 * @param seq the workshop's head at that moment, for which the viewers and snapshots hold
 * @param blankedAt as in {@link Heads.Head}
 * @param parts the snapshots' members as {@code "name":value}, each distinct one once, so that a
 *     join storm shares one copy of the room's common state
 * @param admissions one for each applicant, in their order
 */
public record Admissions(long seq, long blankedAt, List<String> parts, List<Admission> admissions) {
  public static final int MAX_APPLICANTS = 500;

  public record Request(List<Applicant> applicants) {}

  /**
   * One socket.
   *
   * @param after the last {@code seq} that its client saw, if it wants to resume
   * @param opening whether it is new. Only then may its viewer be another user, whose seat it
   *     holds.
   */
  public record Applicant(Identity identity, @Nullable Long after, boolean opening) {
    public Applicant(Identity identity, @Nullable Long after) {
      this(identity, after, false);
    }
  }

  /**
   * Either a refusal or a viewer.
   *
   * @param refusal {@code unauthenticated} if the sign-in has ended, {@code not_found} for someone
   *     who is no participant
   * @param snapshot indexes into the parts; absent where the socket may resume instead, in which
   *     case the viewer holds for every event after its {@code after}
   */
  public record Admission(
      @Nullable ErrorCode refusal, @Nullable Viewer viewer, @Nullable List<Integer> snapshot) {}

  /** The finished {@code snapshot} frame with the given parts. */
  public String snapshotFrame(List<Integer> snapshot) {
    return snapshot.stream()
        .map(parts::get)
        .collect(
            Collectors.joining(
                ",", "{\"type\":\"snapshot\",\"seq\":" + seq + ",\"payload\":{", "}}"));
  }
}

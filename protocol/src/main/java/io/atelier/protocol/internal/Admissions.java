package io.atelier.protocol.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Viewer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a batch of sockets that ask to open in one room, all decided at one moment. A peer
 * of release 0.1.0 knows none of the members that may be absent, and ignores them.
 *
 * @param seq the workshop's head at that moment, for which the viewers and snapshots hold
 * @param blankedAt as in {@link Heads.Head}
 * @param parts the snapshots' members as {@code "name":value}, each distinct one once. One that the
 *     node has said that it knows is empty.
 * @param digests of the parts that are worth keeping for later batches, by their index
 * @param admissions one for each applicant, in their order. Where the request has a limit in bytes,
 *     the list may stop early, and the node asks again for the others.
 */
public record Admissions(
    long seq,
    long blankedAt,
    List<String> parts,
    @Nullable Map<Integer, String> digests,
    List<Admission> admissions) {
  public static final int MAX_APPLICANTS = 500;

  /** What closes a frame that {@link #frameStart} has begun. */
  public static final String FRAME_END = "}}";

  /**
   * One batch.
   *
   * @param maxBytes no further applicant is answered once the parts are about this large
   * @param known the digests of the parts that the node still has
   */
  public record Request(
      List<Applicant> applicants, @Nullable Integer maxBytes, @Nullable Set<String> known) {
    public Request(List<Applicant> applicants) {
      this(applicants, null, null);
    }
  }

  /**
   * One socket.
   *
   * @param after the last {@code seq} that its client saw, if it wants to resume
   * @param opening whether it is new. Only then may its viewer be another user, whose seat it
   *     holds.
   * @param lean whether its client asked for lean snapshots
   * @param held what its client has, if it can take a partial snapshot
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Applicant(
      Identity identity, @Nullable Long after, boolean opening, boolean lean, @Nullable Held held) {
    public Applicant(Identity identity, @Nullable Long after, boolean opening) {
      this(identity, after, opening, false, null);
    }

    public Applicant(Identity identity, @Nullable Long after) {
      this(identity, after, false);
    }
  }

  /** A client's state: the room as this viewer saw it at this {@code seq}. */
  public record Held(Viewer viewer, long seq) {}

  /**
   * Either a refusal or a viewer.
   *
   * @param refusal {@code unauthenticated} if the sign-in has ended, {@code not_found} for someone
   *     who is no participant
   * @param snapshot indexes into the parts; absent where the socket may resume instead, in which
   *     case the viewer holds for every event after its {@code after}
   * @param partial whether the snapshot leaves out members that the client holds
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Admission(
      @Nullable ErrorCode refusal,
      @Nullable Viewer viewer,
      @Nullable List<Integer> snapshot,
      boolean partial) {
    public Admission(
        @Nullable ErrorCode refusal, @Nullable Viewer viewer, @Nullable List<Integer> snapshot) {
      this(refusal, viewer, snapshot, false);
    }
  }

  /** What comes before a snapshot's parts, which are separated by commas. */
  public static String frameStart(long seq, boolean partial) {
    return "{\"type\":\""
        + (partial ? "partial_snapshot" : "snapshot")
        + "\",\"seq\":"
        + seq
        + ",\"payload\":{";
  }

  /** The finished {@code snapshot} frame with the given parts, none of which may be empty. */
  public String snapshotFrame(List<Integer> snapshot) {
    return snapshot.stream()
        .map(parts::get)
        .collect(Collectors.joining(",", frameStart(seq, false), FRAME_END));
  }
}

package io.atelier.workshop.poll;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.shared.SharedReads;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Polls")
@Path("/api/v1/workshops/{id}/polls")
public final class PollResource {
  private static final SharedReads.Kind<Page<PollView>> ATTENDEES_PAGES =
      SharedReads.Kind.ofJson("polls", SharedReads.OutdatedBy.EVENTS_TO_ALL_ATTENDEES);

  private final Reads reads;
  private final SharedReads shared;
  private final Polls polls;
  private final Ballots ballots;

  PollResource(Reads reads, SharedReads shared, Polls polls, Ballots ballots) {
    this.shared = shared;
    this.reads = reads;
    this.polls = polls;
    this.ballots = ballots;
  }

  /** A poll's members and, where the caller may see them, a page of its voters. */
  @Schema(name = "PollWithVoters")
  public record WithVoters(
      @JsonUnwrapped PollView poll,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Ballots.Voter> voters,
      @Schema(nullable = true) @Nullable String nextCursor) {}

  @Schema(name = "OwnBallots")
  public record Mine(List<Ballots.Own> ballots) {}

  @GET
  @Operation(summary = "The polls, oldest first", description = "Only staff get the drafts.")
  @Blocking
  public CompletionStage<Page<PollView>> list(@RestPath String id, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    Seat seat = reads.asCaller(id, found -> found);
    if (seat.participant().role.isStaff()) {
      return completedFuture(reads.asStaff(id, now -> page(now.workshop().id, true, after, limit)));
    }
    return shared.read(
        RoomVersion.of(seat.workshop()),
        ATTENDEES_PAGES,
        List.of(after, limit),
        () -> page(seat.workshop().id, false, after, limit));
  }

  @GET
  @Path("mine")
  @Operation(summary = "The caller's own ballots")
  public Mine mine(@RestPath String id) {
    return reads.asCaller(id, seat -> new Mine(ballots.own(seat.participant())));
  }

  @GET
  @Path("{poll_id}")
  @Operation(
      summary = "One poll, with every vote so far counted",
      description = "Staff get `voters` unless it is anonymous. `limit` and `cursor` page them.")
  public WithVoters one(
      @RestPath String id, @RestPath("poll_id") String pollId, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat -> {
          boolean staff = seat.participant().role.isStaff();
          Poll poll = polls.seenBy(seat.participant(), pollId);
          PollView view = poll.view(staff, ballots.count(poll));
          if (!poll.showsVotersTo(staff)) {
            return new WithVoters(view, null, null);
          }
          Page<Ballots.Voter> voters = ballots.voters(poll, after, limit);
          return new WithVoters(view, voters.items(), voters.nextCursor());
        });
  }

  @GET
  @Path("{poll_id}/answers")
  @Operation(
      summary = "A free-text poll's answers, newest first and without names",
      description = "While the results are hidden, only staff may read them.")
  public Page<TextAnswer> answers(
      @RestPath String id, @RestPath("poll_id") String pollId, @BeanParam Paging paging) {
    long before = paging.cursor().orElse(Long.MAX_VALUE);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat -> {
          Poll poll = polls.seenBy(seat.participant(), pollId);
          if (!poll.showsResultsTo(seat.participant().role.isStaff())) {
            throw new Refusal(new PollReasons.PollResultsHidden());
          }
          return ballots.answers(poll, before, limit);
        });
  }

  private Page<PollView> page(UUID workshopId, boolean staff, long after, int limit) {
    return Page.of(
        polls.after(workshopId, staff, after, limit + 1),
        limit,
        poll -> poll.seq,
        poll -> poll.view(staff, poll.published()));
  }
}

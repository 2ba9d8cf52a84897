package io.atelier.workshop.poll;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Polls")
@Path("/api/v1/workshops/{id}/polls")
public final class PollResource {
  private final Reads reads;
  private final Polls polls;
  private final Ballots ballots;

  PollResource(Reads reads, Polls polls, Ballots ballots) {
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
  public Page<PollView> list(@RestPath String id, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat ->
            Page.of(
                polls.after(
                    seat.workshop().id, seat.participant().role.isStaff(), after, limit + 1),
                limit,
                poll -> poll.seq,
                poll -> poll.view(seat.participant().role.isStaff(), poll.published())));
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
}

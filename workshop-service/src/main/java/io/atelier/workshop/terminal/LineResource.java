package io.atelier.workshop.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.commit.Quotas;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Participant;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Terminal")
@Path("/api/v1/terminal-lines")
public final class LineResource {
  /** The snippet of 0.1.0 begins a new try for 30 s, and each may take 5 s. */
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(35);

  private final Input input;
  private final Transactions transactions;
  private final GroupCommit groupCommit;
  private final Feeds feeds;
  private final LineOrder order;
  private final Quotas quotas;

  LineResource(
      Input input,
      Transactions transactions,
      GroupCommit groupCommit,
      Feeds feeds,
      LineOrder order,
      Quotas quotas) {
    this.input = input;
    this.transactions = transactions;
    this.groupCommit = groupCommit;
    this.feeds = feeds;
    this.order = order;
    this.quotas = quotas;
  }

  /**
   * What became of a line.
   *
   * @param paused whether it was discarded for that reason
   * @param serverTimeMs present if the line was not taken, and is to be sent again with its time
   */
  @Schema(name = "TerminalLineTaken")
  public record LineTaken(
      boolean paused, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long serverTimeMs) {}

  @POST
  @Blocking
  @SecurityRequirements
  @Operation(
      summary = "Post a command to a terminal feed",
      description =
          "The body is the line `TOKEN SHELL NUMBER`, and then the command. The token is there, and"
              + " in no header, so that other users of the machine cannot see it among curl's arguments."
              + " With `timed=true`, the answer may have `server_time_ms`: send the line again, with"
              + " `typed_after_ms` as that time less the line's age when the answer came.")
  @RequestBody(
      content =
          @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(type = SchemaType.STRING)))
  public CompletionStage<LineTaken> post(
      @RestQuery @Nullable String timed,
      @RestQuery("typed_after_ms") @Nullable String typedAfterMs,
      byte[] body) {
    Timing timing = Timing.parse(timed, typedAfterMs);
    Line line = input.valid(Line.parse(body));
    Arrival arrival = transactions.call(() -> arrivalOf(line));
    CompletionStage<LineTaken> taken =
        groupCommit.submit(arrival.workshopId(), commit -> take(commit, line, timing, arrival));
    return arrival.paused() ? taken.exceptionallyCompose(LineResource::discardAnyway) : taken;
  }

  /** The feed as a line found it. A pause may end while the line waits for the workshop's lock. */
  private record Arrival(UUID workshopId, boolean paused) {}

  private Arrival arrivalOf(Line line) {
    UUID workshopId = feeds.grantOf(line.token()).workshopId();
    return new Arrival(workshopId, feeds.state(workshopId).paused());
  }

  /** A sender who was told to try again would do so until the pause was over. */
  private static CompletionStage<LineTaken> discardAnyway(Throwable failure) {
    return GroupCommit.refusalOf(failure).code().retryable()
        ? CompletableFuture.completedFuture(new LineTaken(true, null))
        : CompletableFuture.failedFuture(failure);
  }

  private LineTaken take(Commit commit, Line line, Timing timing, Arrival arrival) {
    // Looked up again under the lock, so that no line follows a revocation.
    Participant sender =
        commit
            .participant(feeds.grantOf(line.token()).userId())
            .filter(holder -> holder.isSeated() && holder.role.isStaff())
            .orElseThrow(Feeds::badToken);
    commit.workshop().requireOpen();
    boolean paused = arrival.paused() || feeds.state(sender.workshopId).paused();
    Feeds.Times times = feeds.times(sender.workshopId).orElse(null);
    if (!paused && times != null) {
      Instant typedAfter = timing.typedAfter();
      if (typedAfter != null) {
        paused = typedAfter.isBefore(times.resumedAt());
      } else if (timing.timed()) {
        return new LineTaken(false, times.now().toEpochMilli());
      } else {
        paused =
            order.precedesDiscarded(sender.workshopId, line)
                || (times.now().isBefore(times.resumedAt().plus(LONGEST_DELAY))
                    && order.isOvertaken(sender.workshopId, line));
      }
    }
    return store(commit, sender, line, paused);
  }

  private LineTaken store(Commit commit, Participant sender, Line line, boolean paused) {
    Cost cost =
        paused
            ? new Cost(Cost.ROW_BYTES, 0, false, false)
            : new Cost(
                Cost.ROW_BYTES + line.command().getBytes(UTF_8).length,
                Cost.wholeRoom(commit),
                false,
                false);
    return quotas.charge(
        commit,
        sender,
        cost,
        () -> {
          order.take(commit, sender, line, !paused);
          return new LineTaken(paused, null);
        });
  }
}

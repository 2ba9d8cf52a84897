package io.atelier.workshop.question;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.shared.SharedReads;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Questions")
@Path("/api/v1/workshops/{id}/questions")
public final class QuestionResource {
  private static final int MAX_IDS = 50;

  private static final SharedReads.Kind<byte[]> PAGES =
      new SharedReads.Kind<>(
          "questions", SharedReads.OutdatedBy.EVENTS_TO_ALL_ATTENDEES, json -> json.length);

  private final CurrentCaller caller;
  private final Participants participants;
  private final Reads reads;
  private final SharedReads shared;
  private final QuestionLists lists;

  QuestionResource(
      CurrentCaller caller,
      Participants participants,
      Reads reads,
      SharedReads shared,
      QuestionLists lists) {
    this.caller = caller;
    this.participants = participants;
    this.shared = shared;
    this.reads = reads;
    this.lists = lists;
  }

  /** Describes the page, which is encoded once for all its readers. */
  public record QuestionPage(
      List<QuestionView> items, @Schema(nullable = true) @Nullable String nextCursor) {}

  @GET
  @Operation(
      summary = "The questions that the caller may see",
      description =
          "`sort` is `newest` (the default), `oldest` or `votes`. `status` is `open`, `answered` or"
              + " `pending`; without it, the open and the answered are listed. `ids` names up to 50"
              + " questions, with commas between them. `agenda_item_id` picks those asked at that item.")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = QuestionPage.class)))
  @Produces(MediaType.APPLICATION_JSON)
  @Blocking
  public CompletionStage<byte[]> list(
      @RestPath String id,
      @RestQuery @Nullable String sort,
      @RestQuery @Nullable String status,
      @RestQuery @Nullable String ids,
      @RestQuery("agenda_item_id") @Nullable String agendaItemId,
      @BeanParam Paging paging) {
    QuestionOrder order = orderOf(requireNonNullElse(sort, ""));
    QuestionLists.Filter filter =
        new QuestionLists.Filter(
            statusesOf(requireNonNullElse(status, "")),
            idsOf(requireNonNullElse(ids, "")),
            itemOf(requireNonNullElse(agendaItemId, "")));
    BigDecimal after = paging.wideCursor().orElse(BigDecimal.ZERO);
    int limit = paging.limit();
    Function<Participant, byte[]> page =
        reader -> Json.write(lists.page(reader, filter, order, after, limit)).getBytes(UTF_8);
    // Only those that await approval differ from one reader to the next.
    if (filter.statuses().contains(QuestionStatus.PENDING)) {
      return completedFuture(reads.asCaller(id, seat -> page.apply(seat.participant())));
    }
    RoomVersion version = reads.versionForCaller(id);
    UUID userId = caller.userId();
    return shared.read(
        version,
        PAGES,
        List.of(filter, order, after, limit),
        () -> page.apply(participants.requireSeated(version.workshopId(), userId, Role.ANYONE)));
  }

  @GET
  @Path("mine")
  @Operation(summary = "The questions that the caller asked, and those that they upvoted")
  public QuestionLists.Own mine(@RestPath String id) {
    return reads.asCaller(id, seat -> lists.own(seat.participant()));
  }

  private static QuestionOrder orderOf(String sort) {
    return switch (sort) {
      case "", "newest" -> QuestionOrder.NEWEST;
      case "oldest" -> QuestionOrder.OLDEST;
      case "votes" -> QuestionOrder.VOTES;
      default ->
          throw Refusal.invalid(
              "sort", new FieldReasons.NotOneOf(List.of("newest", "oldest", "votes")));
    };
  }

  private static Set<QuestionStatus> statusesOf(String status) {
    return switch (status) {
      case "" -> Set.of(QuestionStatus.OPEN, QuestionStatus.ANSWERED);
      case "open" -> Set.of(QuestionStatus.OPEN);
      case "answered" -> Set.of(QuestionStatus.ANSWERED);
      case "pending" -> Set.of(QuestionStatus.PENDING);
      default ->
          throw Refusal.invalid(
              "status", new FieldReasons.NotOneOf(List.of("open", "answered", "pending")));
    };
  }

  private static @Nullable UUID itemOf(String id) {
    return id.isEmpty()
        ? null
        : Ids.parse(id)
            .orElseThrow(
                () -> Refusal.invalid("agenda_item_id", new QuestionReasons.NotAnAgendaItemId()));
  }

  private static Set<UUID> idsOf(String ids) {
    List<String> parts = ids.isEmpty() ? List.of() : List.of(ids.split(",", -1));
    if (parts.size() > MAX_IDS || parts.stream().anyMatch(part -> Ids.parse(part).isEmpty())) {
      throw Refusal.invalid("ids", new QuestionReasons.BadIdList(MAX_IDS));
    }
    return parts.stream().map(UUID::fromString).collect(Collectors.toSet());
  }
}

package io.atelier.workshop.question;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.shared.SharedReads;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Questions")
@Path("/api/v1/workshops/{id}/questions")
public final class QuestionResource {
  private static final int MAX_IDS = 50;

  private static final SharedReads.Kind<Page<QuestionView>> PAGES =
      SharedReads.Kind.ofJson("questions", SharedReads.OutdatedBy.EVENTS_TO_ALL_ATTENDEES);

  private final Reads reads;
  private final SharedReads shared;
  private final QuestionLists lists;

  QuestionResource(Reads reads, SharedReads shared, QuestionLists lists) {
    this.shared = shared;
    this.reads = reads;
    this.lists = lists;
  }

  @GET
  @Operation(
      summary = "The questions that the caller may see",
      description =
          "`sort` is `newest` (the default), `oldest` or `votes`. `status` is `open`, `answered` or"
              + " `pending`; without it, the open and the answered are listed. `ids` names up to 50"
              + " questions, with commas between them. `agenda_item_id` picks those asked at that item.")
  @Blocking
  public CompletionStage<Page<QuestionView>> list(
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
    Function<Seat, Page<QuestionView>> page =
        seat -> lists.page(seat.participant(), filter, order, after, limit);
    // Only those that await approval differ from one reader to the next.
    if (filter.statuses().contains(QuestionStatus.PENDING)) {
      return completedFuture(reads.asCaller(id, page));
    }
    Seat seat = reads.asCaller(id, found -> found);
    return shared.read(seat, PAGES, List.of(filter, order, after, limit), () -> page.apply(seat));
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

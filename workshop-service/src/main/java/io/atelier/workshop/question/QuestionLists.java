package io.atelier.workshop.question;

import static java.util.Objects.requireNonNull;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Reads questions for snapshots and routes. */
@Singleton
final class QuestionLists {
  private final Session session;
  private final Sql sql;
  private final History history;

  QuestionLists(Session session, Sql sql, History history) {
    this.session = session;
    this.sql = sql;
    this.history = history;
  }

  /** Empty {@code ids} stand for all, and a null item for any. */
  record Filter(Set<QuestionStatus> statuses, Set<UUID> ids, @Nullable UUID agendaItemId) {}

  /** The ids of the questions that someone asked, and of those that they upvoted. */
  @Schema(name = "OwnQuestions")
  public record Own(List<UUID> asked, List<UUID> upvoted) {}

  private record Place(UUID id, BigDecimal position) {}

  Page<QuestionView> page(
      Participant caller, Filter filter, QuestionOrder order, BigDecimal after, int limit) {
    List<Place> places =
        sql.list(
            """
            select * from (
              select id, %s as position from questions
              where workshop_id = ? and status = any(?) and (published or ? or author_id = ?)
                and %s and (? or agenda_item_id = ?::uuid)
            ) q where position > ? order by position limit ?
            """
                // Not a parameter, or a plan that is kept would read all questions to find a few.
                .formatted(order.position, filter.ids().isEmpty() ? "id <> all(?)" : "id = any(?)"),
            row -> new Place(Sql.uuid(row, "id"), row.getBigDecimal("position")),
            caller.workshopId,
            filter.statuses().stream().map(Enum::name).toArray(String[]::new),
            caller.role.isStaff(),
            caller.userId,
            filter.ids().toArray(UUID[]::new),
            filter.agendaItemId() == null,
            filter.agendaItemId(),
            after,
            limit + 1);
    List<Question> questions =
        session.findMultiple(Question.class, places.stream().map(Place::id).toList());
    Map<UUID, QuestionView> views =
        views(questions).stream().collect(Collectors.toMap(view -> view.message().id(), it -> it));
    return Page.withCursor(
        places,
        limit,
        place -> place.position().toPlainString(),
        place -> requireNonNull(views.get(place.id())));
  }

  /** Oldest first. A deleted one keeps its place, as its message does. */
  List<QuestionView> latest(UUID workshopId, int count) {
    List<QuestionView> latest =
        new ArrayList<>(
            views(
                session
                    .createSelectionQuery(
                        "from Question where workshopId = :workshop and published order by seq desc",
                        Question.class)
                    .setParameter("workshop", workshopId)
                    .setMaxResults(count)
                    .list()));
    Collections.reverse(latest);
    return latest;
  }

  /** Those that everyone sees, oldest first, with every vote so far counted. */
  Page<QuestionView> inRoom(UUID workshopId, long after, int limit) {
    List<Question> questions = after(workshopId, QuestionStatus.inRoom(), after, limit + 1);
    Map<UUID, MessageView> messages = history.byId(questions.stream().map(it -> it.id).toList());
    return Page.of(
        questions,
        limit,
        it -> it.seq,
        it -> it.view(requireNonNull(messages.get(it.id)), it.votes));
  }

  /** Those that await approval, oldest first. Only staff may see them all. */
  Page<QuestionView> pending(UUID workshopId, long after, int limit) {
    return Page.of(
        after(workshopId, List.of(QuestionStatus.PENDING), after, limit + 1),
        limit,
        it -> it.seq,
        Question::pendingView);
  }

  QuestionView view(Question question) {
    return views(List.of(question)).get(0);
  }

  Own own(Participant caller) {
    return new Own(
        ids("select id from questions where workshop_id = ? and author_id = ?", caller),
        ids(
            "select question_id as id from upvotes where workshop_id = ? and user_id = ? and up",
            caller));
  }

  int pendingCount(UUID workshopId) {
    return sql.first(
            "select count(*) from questions where workshop_id = ? and status = 'PENDING'",
            row -> row.getInt(1),
            workshopId)
        .orElseThrow();
  }

  /** Leaves out those who have none. */
  Map<UUID, Integer> pendingByAuthor(UUID workshopId, List<UUID> authorIds) {
    return sql
        .list(
            """
            select author_id, count(*) from questions
            where workshop_id = ? and status = 'PENDING' and author_id = any(?) group by author_id
            """,
            row -> Map.entry(Sql.uuid(row, "author_id"), row.getInt("count")),
            workshopId,
            authorIds.toArray(UUID[]::new))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private List<Question> after(
      UUID workshopId, List<QuestionStatus> statuses, long seq, int count) {
    return session
        .createSelectionQuery(
            "from Question where workshopId = ?1 and status in ?2 and seq > ?3 order by seq",
            Question.class)
        .setParameter(1, workshopId)
        .setParameterList(2, statuses)
        .setParameter(3, seq)
        .setMaxResults(count)
        .list();
  }

  private List<UUID> ids(String query, Participant caller) {
    return sql.list(query, row -> Sql.uuid(row, "id"), caller.workshopId, caller.userId);
  }

  private List<QuestionView> views(List<Question> questions) {
    List<UUID> posted = questions.stream().filter(it -> it.published).map(it -> it.id).toList();
    Map<UUID, MessageView> messages = posted.isEmpty() ? Map.of() : history.byId(posted);
    return questions.stream()
        .map(it -> it.published ? it.view(requireNonNull(messages.get(it.id))) : it.pendingView())
        .toList();
  }
}

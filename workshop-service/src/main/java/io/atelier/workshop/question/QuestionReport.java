package io.atelier.workshop.question;

import static java.util.Objects.requireNonNull;

import io.atelier.workshop.agenda.Agendas;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageView;
import io.atelier.workshop.report.ReportMember;
import io.atelier.workshop.report.ReportPart;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How much was asked, about what, and what is still open. */
@Singleton
@ReportMember("questions")
final class QuestionReport implements ReportPart<QuestionReport.Figures> {
  private static final int MAX_UNANSWERED = 100;

  private final Sql sql;
  private final History history;
  private final Agendas agendas;
  private final QuestionLists lists;

  QuestionReport(Sql sql, History history, Agendas agendas, QuestionLists lists) {
    this.sql = sql;
    this.history = history;
    this.agendas = agendas;
    this.lists = lists;
  }

  /**
   * @param asked with those that await approval, which are {@code pendingCount}
   * @param unanswered the 100 with most votes, of those that the room sees
   */
  @Schema(name = "ReportQuestions")
  record Figures(
      int asked,
      int pendingCount,
      int unansweredCount,
      List<Unanswered> unanswered,
      List<Topic> byAgendaItem) {}

  @Schema(name = "ReportQuestion")
  record Unanswered(UUID id, String content, int votes) {}

  @Schema(name = "ReportTopic")
  record Topic(UUID id, String title, int questions) {}

  private record Group(@Nullable UUID agendaItemId, int asked, int open) {}

  @Override
  public Figures of(UUID workshopId) {
    List<Group> groups =
        sql.list(
            """
            select agenda_item_id, count(*) as asked, count(*) filter (where status = 'OPEN') as open
            from questions where workshop_id = ? and status <> 'DELETED' group by agenda_item_id
            """,
            row ->
                new Group(Sql.uuid(row, "agenda_item_id"), row.getInt("asked"), row.getInt("open")),
            workshopId);
    Map<@Nullable UUID, Integer> askedByItem = new HashMap<>();
    groups.forEach(group -> askedByItem.put(group.agendaItemId(), group.asked()));
    List<Topic> topics = new ArrayList<>();
    agendas
        .titles(workshopId)
        .forEach((id, title) -> topics.add(new Topic(id, title, askedByItem.getOrDefault(id, 0))));
    return new Figures(
        groups.stream().mapToInt(Group::asked).sum(),
        lists.pendingCount(workshopId),
        groups.stream().mapToInt(Group::open).sum(),
        unanswered(workshopId),
        topics);
  }

  private List<Unanswered> unanswered(UUID workshopId) {
    List<Map.Entry<UUID, Integer>> votes =
        sql.list(
            "select id, votes from questions where workshop_id = ? and status = 'OPEN' order by votes desc, seq limit ?",
            row -> Map.entry(Sql.uuid(row, "id"), row.getInt("votes")),
            workshopId,
            MAX_UNANSWERED);
    Map<UUID, MessageView> messages = history.byId(votes.stream().map(Map.Entry::getKey).toList());
    return votes.stream()
        .map(
            it ->
                new Unanswered(
                    it.getKey(),
                    requireNonNull(messages.get(it.getKey())).content(),
                    it.getValue()))
        .toList();
  }
}

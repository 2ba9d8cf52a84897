package io.atelier.workshop.question;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.atelier.protocol.Role;
import io.atelier.workshop.agenda.Agendas;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.Markdown;
import io.atelier.workshop.export.Notes;
import io.atelier.workshop.export.TypedMarkdown;
import io.atelier.workshop.message.ExportedMessage;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The questions that the room sees, in the exports, and for staff those that await approval. */
@Singleton
final class QuestionExport implements ExportPart {
  /**
   * The notes hold about so many questions and answers in memory, to fetch the answers together.
   */
  private static final int BATCH_MESSAGES = 500;

  private final QuestionLists lists;
  private final History history;
  private final Agendas agendas;

  QuestionExport(QuestionLists lists, History history, Agendas agendas) {
    this.lists = lists;
    this.history = history;
    this.agendas = agendas;
  }

  record Row(
      @JsonUnwrapped ExportedMessage message,
      QuestionStatus status,
      int votes,
      int answerCount,
      @Nullable String agendaItem) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(
        new JsonList(300, "questions", Role.ANYONE, (source, rows) -> each(source, rows::add)),
        new JsonList(
            310,
            "pending_questions",
            Role.STAFF,
            (source, rows) ->
                each(
                    source,
                    (seq, limit) -> lists.pending(source.workshopId(), seq, limit),
                    rows::add)));
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(new NotesSection(200, "Questions and answers", this::writeNotes));
  }

  private void each(ExportSource source, ExportSource.Sink<Row> sink) throws IOException {
    each(source, (seq, limit) -> lists.inRoom(source.workshopId(), seq, limit), sink);
  }

  private void each(
      ExportSource source, ExportSource.PagedQuery<QuestionView> pages, ExportSource.Sink<Row> sink)
      throws IOException {
    Map<UUID, String> titles = source.read(() -> agendas.titles(source.workshopId()));
    source.each(
        pages,
        view ->
            sink.accept(
                new Row(
                    ExportedMessage.of(view.message()),
                    view.status(),
                    view.votes(),
                    view.answerCount(),
                    titles.get(view.agendaItemId()))));
  }

  private void writeNotes(ExportSource source, Notes notes) throws IOException {
    List<Row> batch = new ArrayList<>();
    each(
        source,
        question -> {
          batch.add(question);
          if (batch.size() + batch.stream().mapToInt(Row::answerCount).sum() >= BATCH_MESSAGES) {
            writeBatch(source, notes, batch);
            batch.clear();
          }
        });
    writeBatch(source, notes, batch);
  }

  private void writeBatch(ExportSource source, Notes notes, List<Row> batch) throws IOException {
    List<String> channels =
        batch.stream()
            .filter(it -> it.answerCount() > 0)
            .map(QuestionExport::answerChannel)
            .toList();
    Map<String, List<MessageView>> answers = new HashMap<>();
    if (!channels.isEmpty()) {
      source.each(
          (seq, limit) -> history.after(source.workshopId(), source.viewer(), channels, seq, limit),
          answer ->
              answers.computeIfAbsent(answer.channel(), first -> new ArrayList<>()).add(answer));
    }
    for (Row question : batch) {
      writeQuestion(notes, question);
      for (MessageView answer : answers.getOrDefault(answerChannel(question), List.of())) {
        writeAnswer(notes, ExportedMessage.of(answer));
      }
    }
  }

  private static String answerChannel(Row question) {
    return AnswerCommand.CHANNEL_PREFIX + question.message().id();
  }

  private static void writeQuestion(Notes notes, Row question) throws IOException {
    String topic =
        question.agendaItem() == null ? "" : " on " + Markdown.line(question.agendaItem());
    String votes = question.votes() == 0 ? "" : " (+" + question.votes() + ")";
    notes.block("### Question" + topic + author(notes, question.message()) + votes);
    notes.block(content(question.message()));
    if (question.answerCount() == 0 && question.status() == QuestionStatus.ANSWERED) {
      notes.block("*Answered in the call.*");
    }
  }

  private static void writeAnswer(Notes notes, ExportedMessage answer) throws IOException {
    String label = (byStaff(answer) ? "Answer" : "Reply") + author(notes, answer);
    notes.block(Markdown.quote("**" + label + "**\n\n" + content(answer)));
  }

  private static String content(ExportedMessage message) {
    return byStaff(message)
        ? TypedMarkdown.ofStaff(message.content())
        : TypedMarkdown.of(message.content());
  }

  private static boolean byStaff(ExportedMessage message) {
    return message.senderRole() != null && message.senderRole().isStaff();
  }

  private static String author(Notes notes, ExportedMessage message) {
    return notes.withNames() && message.senderId() != null
        ? " from " + Markdown.line(message.senderName())
        : "";
  }
}

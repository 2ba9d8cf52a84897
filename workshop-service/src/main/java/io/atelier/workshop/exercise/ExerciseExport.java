package io.atelier.workshop.exercise;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.export.CsvRows;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.CsvTable;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import io.atelier.workshop.export.Markdown;
import io.atelier.workshop.export.Notes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Exercises, people's work and the comments on it in the exports. */
@Singleton
final class ExerciseExport implements ExportPart {
  private final Exercises exercises;
  private final Sql sql;

  ExerciseExport(Exercises exercises, Sql sql) {
    this.exercises = exercises;
    this.sql = sql;
  }

  record Row(
      UUID id,
      String title,
      ExerciseView.Phase status,
      @Nullable Instant startedAt,
      @Nullable Instant endedAt,
      @JsonUnwrapped ExerciseView.Body text) {}

  record WorkRow(
      String exercise,
      UUID userId,
      String name,
      WorkStatus status,
      boolean wasStuck,
      @Nullable Instant submittedAt,
      @Nullable String submission) {}

  record CommentRow(
      UUID exerciseId, UUID userId, String senderName, String content, Instant createdAt) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(
        new JsonList(500, "exercises", Role.ANYONE, this::writeJson),
        new JsonList(
            600,
            "exercise_comments",
            Role.ANYONE,
            (source, rows) ->
                source.each((seq, limit) -> comments(source, seq, limit), rows::add)));
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(
        new NotesSection(
            500,
            "Exercises",
            (source, notes) -> each(source, exercise -> writeNotes(notes, exercise))));
  }

  @Override
  public List<CsvTable> csvTables() {
    List<String> headings =
        List.of(
            "exercise", "name", "status", "was_stuck", "submitted_at_utc", "submission", "user_id");
    return List.of(
        new CsvTable(
            500,
            "exercises",
            headings,
            (source, rows) -> each(source, exercise -> writeCsv(source, rows, exercise))));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    each(
        source,
        exercise ->
            rows.add(
                exercise, () -> rows.list("work", () -> eachWork(source, exercise, rows::add))));
  }

  private static void writeNotes(Notes notes, Row exercise) throws IOException {
    ExerciseView.Body text = exercise.text();
    notes.block("### " + Markdown.line(exercise.title()));
    notes.block(Markdown.authored(text.instructions()));
    notes.block(Markdown.code(text.language(), text.starterCode()));
    String solution = text.solution();
    if (solution != null) {
      notes.block("#### Solution");
      notes.block(
          text.language().isEmpty() || solution.contains("```")
              ? Markdown.authored(solution)
              : Markdown.code(text.language(), solution));
    }
  }

  private void writeCsv(ExportSource source, CsvRows rows, Row exercise) throws IOException {
    eachWork(
        source,
        exercise,
        work ->
            rows.add(
                work.exercise(),
                work.name(),
                work.status(),
                work.wasStuck(),
                work.submittedAt(),
                work.submission(),
                work.userId()));
  }

  private void each(ExportSource source, ExportSource.Sink<Row> sink) throws IOException {
    Role role = source.viewer().role();
    source.each(
        (seq, limit) ->
            Page.of(
                exercises.after(source.workshopId(), role, seq, limit + 1),
                limit,
                it -> it.seq,
                it -> new Row(it.id, it.title, it.status, it.startedAt, it.endedAt, it.text(role))),
        sink);
  }

  private void eachWork(ExportSource source, Row exercise, ExportSource.Sink<WorkRow> sink)
      throws IOException {
    if (exercise.status() != ExerciseView.Phase.DRAFT) {
      source.each((after, limit) -> work(source, exercise, after, limit), sink);
    }
  }

  private Page<WorkRow> work(ExportSource source, Row exercise, long after, int limit) {
    return Page.read(
        sql,
        limit,
        """
            select p.number, p.user_id, p.name, coalesce(w.status, 'SILENT') as status,
              w.stuck_at is not null as was_stuck, w.submitted_at, nullif(w.content, '') as submission
            %s and (? or p.user_id = ?::uuid) and p.number > ?
            order by p.number limit ?
            """
            .formatted(BoardQueries.PEOPLE),
        row ->
            new WorkRow(
                exercise.title(),
                Sql.uuid(row, "user_id"),
                row.getString("name"),
                WorkStatus.valueOf(row.getString("status")),
                row.getBoolean("was_stuck"),
                Sql.instantOrNull(row, "submitted_at"),
                row.getString("submission")),
        exercise.id(),
        source.workshopId(),
        exercise.id(),
        ExerciseWork.READERS.contains(source.viewer().role()),
        source.viewer().userId(),
        after);
  }

  private Page<CommentRow> comments(ExportSource source, long after, int limit) {
    return Page.read(
        sql,
        limit,
        """
            select c.seq, c.exercise_id, c.user_id, c.sender_name, c.content, c.created_at
            from exercises e join exercise_comments c on c.exercise_id = e.id
            where e.workshop_id = ? and (? or c.user_id = ?::uuid) and c.seq > ? order by c.seq limit ?
            """,
        row ->
            new CommentRow(
                Sql.uuid(row, "exercise_id"),
                Sql.uuid(row, "user_id"),
                row.getString("sender_name"),
                row.getString("content"),
                Sql.instant(row, "created_at")),
        source.workshopId(),
        ExerciseWork.READERS.contains(source.viewer().role()),
        source.viewer().userId(),
        after);
  }
}

package io.atelier.workshop.poll;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Role;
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
import io.atelier.workshop.export.TypedMarkdown;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Polls, their results and their ballots in the exports. */
@Singleton
final class PollExport implements ExportPart {
  private final Polls polls;
  private final Ballots ballots;

  PollExport(Polls polls, Ballots ballots) {
    this.polls = polls;
    this.ballots = ballots;
  }

  /** What the reader may not see is null. A poll that is no quiz has an empty {@code correct}. */
  record Row(
      UUID id,
      String question,
      PollView.Kind kind,
      PollView.Phase status,
      boolean anonymous,
      List<String> options,
      @Nullable List<Integer> tally,
      @Nullable Integer ballotCount,
      @Nullable List<Integer> correct) {}

  record AnswerRow(String text) {}

  record BallotRow(
      String question, UUID userId, String name, List<String> options, @Nullable String text) {}

  /** A poll for one reader, and which of its lists they may read. */
  private record Seen(Row row, boolean withAnswers, boolean withVoters) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(
        new JsonList(
            400,
            "polls",
            Role.ANYONE,
            (source, rows) -> each(source, poll -> writeJson(source, rows, poll))));
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(
        new NotesSection(
            600,
            "Polls",
            (source, notes) -> each(source, poll -> writeNotes(source, notes, poll))));
  }

  @Override
  public List<CsvTable> csvTables() {
    return List.of(
        new CsvTable(
            300,
            "polls",
            List.of("question", "kind", "answer", "votes", "correct"),
            (source, rows) -> each(source, poll -> writeResults(source, rows, poll))),
        new CsvTable(
            400,
            "ballots",
            List.of("question", "name", "options", "text", "user_id"),
            (source, rows) -> each(source, poll -> writeBallots(source, rows, poll))));
  }

  private void writeJson(ExportSource source, JsonRows rows, Seen poll) throws IOException {
    rows.add(
        poll.row(),
        () -> {
          if (poll.withAnswers()) {
            rows.list(
                "answers", () -> eachAnswer(source, poll, text -> rows.add(new AnswerRow(text))));
          }
          if (poll.withVoters()) {
            rows.list("ballots", () -> eachBallot(source, poll, rows::add));
          }
        });
  }

  private void writeNotes(ExportSource source, Notes notes, Seen poll) throws IOException {
    Row row = poll.row();
    List<Integer> tally = row.tally();
    if (tally == null) {
      return;
    }
    notes.block(Markdown.authoredWithHeading(row.question(), "Poll"));
    if (poll.withAnswers()) {
      eachAnswer(source, poll, text -> notes.block(TypedMarkdown.listItem(text)));
      return;
    }
    List<Integer> correct = requireNonNullElse(row.correct(), List.of());
    StringBuilder table = new StringBuilder("| Answer | Votes |\n| --- | ---: |");
    for (int i = 0; i < row.options().size(); i++) {
      String label =
          Markdown.line(row.options().get(i)) + (correct.contains(i) ? " (correct)" : "");
      table.append("\n| %s | %s |".formatted(label, tally.get(i)));
    }
    notes.block(table.toString());
  }

  private void writeResults(ExportSource source, CsvRows rows, Seen poll) throws IOException {
    Row row = poll.row();
    List<Integer> tally = row.tally();
    if (tally == null || row.status() == PollView.Phase.DRAFT) {
      return;
    }
    List<Integer> correct = requireNonNullElse(row.correct(), List.of());
    for (int i = 0; i < row.options().size(); i++) {
      rows.add(
          row.question(),
          row.kind(),
          row.options().get(i),
          tally.get(i),
          correct.isEmpty() ? "" : correct.contains(i));
    }
    if (poll.withAnswers()) {
      eachAnswer(source, poll, text -> rows.add(row.question(), row.kind(), text, 1, ""));
    }
  }

  private void writeBallots(ExportSource source, CsvRows rows, Seen poll) throws IOException {
    if (poll.withVoters()) {
      eachBallot(
          source,
          poll,
          ballot ->
              rows.add(
                  ballot.question(),
                  ballot.name(),
                  ballot.options(),
                  ballot.text(),
                  ballot.userId()));
    }
  }

  private void each(ExportSource source, ExportSource.Sink<Seen> sink) throws IOException {
    boolean staff = source.viewer().role().isStaff();
    source.each(
        (seq, limit) ->
            Page.of(
                polls.after(source.workshopId(), staff, seq, limit + 1),
                limit,
                poll -> poll.seq,
                poll -> seen(poll, staff)),
        sink);
  }

  private void eachAnswer(ExportSource source, Seen poll, ExportSource.Sink<String> sink)
      throws IOException {
    source.each(
        (after, limit) ->
            current(source, poll)
                .filter(now -> now.showsResultsTo(source.viewer().role().isStaff()))
                .map(now -> ballots.answersAfter(now, after, limit))
                .orElseGet(Page::empty),
        answer -> sink.accept(answer.text()));
  }

  private void eachBallot(ExportSource source, Seen poll, ExportSource.Sink<BallotRow> sink)
      throws IOException {
    source.each(
        (after, limit) ->
            current(source, poll)
                .filter(now -> now.showsVotersTo(source.viewer().role().isStaff()))
                .map(now -> ballots.voters(now, after, limit).map(voter -> ballotRow(now, voter)))
                .orElseGet(Page::empty),
        sink);
  }

  /** While a slow client read, a draft may have been made anonymous, opened and voted in. */
  private Optional<Poll> current(ExportSource source, Seen poll) {
    return polls.find(source.workshopId(), poll.row().id());
  }

  private static Seen seen(Poll poll, boolean staff) {
    PollView view = poll.view(staff, PollCounts.of(poll, List.of()));
    return new Seen(
        new Row(
            view.id(),
            view.question(),
            view.kind(),
            view.status(),
            view.anonymous(),
            view.options(),
            view.tally(),
            view.ballotCount(),
            poll.showsAnswerTo(staff) ? requireNonNullElse(view.correct(), List.of()) : null),
        view.answers() != null,
        poll.showsVotersTo(staff));
  }

  private static BallotRow ballotRow(Poll poll, Ballots.Voter voter) {
    List<String> labels = voter.options().stream().map(index -> poll.options[index]).toList();
    return new BallotRow(poll.question, voter.userId(), voter.name(), labels, voter.text());
  }
}

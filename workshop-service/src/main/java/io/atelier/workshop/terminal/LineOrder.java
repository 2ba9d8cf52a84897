package io.atelier.workshop.terminal;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.Messages;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Posts each shell's lines once and in their order. A shell sends every line from a process of its
 * own, so that the prompt never waits, and they can overtake each other. One that comes early is
 * held until those before it have come, or can be given up.
 */
@Singleton
final class LineOrder implements AlarmHandler {
  /** Longer than the snippet's wait between two tries. */
  private static final Duration HOLD = Duration.ofSeconds(3);

  private static final int MAX_LINES = 20_000;
  private static final String OF_SHELL = " where workshop_id = ? and shell = ?";

  private final Sql sql;
  private final Alarms alarms;
  private final Messages messages;

  LineOrder(Sql sql, Alarms alarms, Messages messages) {
    this.sql = sql;
    this.alarms = alarms;
    this.messages = messages;
  }

  private record Held(int number, UUID userId, @Nullable String content, Instant until) {}

  /** A line that is not to be shown still takes its turn, and its text is stored nowhere. */
  void take(Commit commit, Participant sender, Line line, boolean shown) {
    UUID workshopId = sender.workshopId;
    if (number("count(*)", OF_SHELL + " and number = ?", workshopId, line.shell(), line.number())
        > 0) {
      return;
    }
    if (line.number() < lastReleased(workshopId, line.shell())) {
      throw new Refusal(new TerminalReasons.TerminalLineTooLate());
    }
    if (number("count(*)", " where workshop_id = ?", workshopId) >= MAX_LINES) {
      throw new Refusal(new TerminalReasons.TooManyTerminalLines(MAX_LINES));
    }
    sql.update(
        "insert into terminal_lines (workshop_id, shell, number, user_id, content, held_until) values (?, ?, ?, ?, ?, ?)",
        workshopId,
        line.shell(),
        line.number(),
        sender.userId,
        shown ? line.command() : null,
        commit.now().plus(HOLD));
    release(commit, line.shell(), commit.now());
  }

  /** Whether a later line of its shell was discarded, and still waits for its turn. */
  boolean precedesDiscarded(UUID workshopId, Line line) {
    String later = " and number > ? and content is null and held_until is not null";
    return number("count(*)", OF_SHELL + later, workshopId, line.shell(), line.number()) > 0;
  }

  /** Whether a later line of its shell came first, which shows that this one was held up. */
  boolean isOvertaken(UUID workshopId, Line line) {
    return number("count(*)", OF_SHELL + " and number > ?", workshopId, line.shell(), line.number())
        > 0;
  }

  @Override
  public String kind() {
    return "terminal_gap";
  }

  @Override
  public void ring(Commit commit, String shell) {
    release(commit, shell, commit.now());
  }

  void ending(@Observes WorkshopEnding ending) {
    sql.list(
            "select distinct shell from terminal_lines where workshop_id = ? and held_until is not null",
            row -> row.getString("shell"),
            ending.commit().workshop().id)
        .forEach(shell -> release(ending.commit(), shell, Instant.MAX));
  }

  /** Posts the lines whose turn it is, giving up the gaps before those held no longer than this. */
  private void release(Commit commit, String shell, Instant heldUntil) {
    UUID workshopId = commit.workshop().id;
    Deque<Held> held = new ArrayDeque<>(held(workshopId, shell));
    int overdue =
        held.stream()
            .filter(line -> !line.until().isAfter(heldUntil))
            .mapToInt(Held::number)
            .max()
            .orElse(0);
    int last = lastReleased(workshopId, shell);
    while (!held.isEmpty() && held.element().number() <= Math.max(last + 1, overdue)) {
      Held line = held.remove();
      last = line.number();
      if (line.content() != null) {
        Participant sender = commit.participant(line.userId()).orElseThrow();
        messages.post(commit, Draft.named("terminal", Feeds.CHANNEL, sender, line.content()));
      }
    }
    sql.update(
        "update terminal_lines set content = null, held_until = null"
            + OF_SHELL
            + " and held_until is not null and number <= ?",
        workshopId,
        shell,
        last);
    held.stream()
        .map(Held::until)
        .min(Comparator.naturalOrder())
        .ifPresent(next -> alarms.at(commit, kind(), shell, next));
  }

  private List<Held> held(UUID workshopId, String shell) {
    return sql.list(
        "select * from terminal_lines" + OF_SHELL + " and held_until is not null order by number",
        row ->
            new Held(
                row.getInt("number"),
                Sql.uuid(row, "user_id"),
                row.getString("content"),
                Sql.instant(row, "held_until")),
        workshopId,
        shell);
  }

  private int lastReleased(UUID workshopId, String shell) {
    return number(
        "coalesce(max(number), 0)", OF_SHELL + " and held_until is null", workshopId, shell);
  }

  private int number(String aggregate, String condition, Object... arguments) {
    return sql.first(
            "select " + aggregate + " from terminal_lines" + condition,
            row -> row.getInt(1),
            arguments)
        .orElseThrow();
  }
}

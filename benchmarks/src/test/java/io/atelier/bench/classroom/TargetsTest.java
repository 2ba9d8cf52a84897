package io.atelier.bench.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TargetsTest {
  private static final QuietRoom.Times CALM = new QuietRoom.Times(20, 60);

  private static Outcome outcome(
      Row row,
      boolean tenth,
      double cpuMs,
      double slowestMs,
      QuietRoom.Times quiet,
      String... faults) {
    return new Outcome(
        row,
        tenth,
        Optional.of(
            new Outcome.Figures(
                100, 1, List.of(cpuMs), 0, 1, slowestMs, quiet, 0, Map.of(), Map.of())),
        List.of(),
        List.of(faults));
  }

  private static Outcome costing(Row row, double cpuMs) {
    return outcome(row, false, cpuMs, 100, CALM);
  }

  private static List<String> missed(Outcome... outcomes) {
    return Targets.judge(List.of(outcomes), 0, List.of()).stream()
        .filter(verdict -> !verdict.met())
        .map(Targets.Verdict::target)
        .toList();
  }

  @Test
  void aFigureAtItsLimitMeetsTheTarget() {
    assertThat(
            missed(
                costing(Row.JOIN_EMPTY, 6),
                costing(Row.JOIN, 9),
                outcome(Row.JOIN, true, 9, 100, CALM),
                costing(Row.SHUFFLE, 1),
                outcome(Row.NOTES, false, 1, 5_000, CALM)))
        .isEmpty();
  }

  @Test
  void aFigurePastItsLimitMissesTheTarget() {
    assertThat(
            missed(
                costing(Row.JOIN_EMPTY, 6),
                costing(Row.JOIN, 9.1),
                outcome(Row.JOIN, true, 9, 100, CALM),
                costing(Row.SHUFFLE, 1.1),
                outcome(Row.NOTES, false, 1, 5_001, CALM)))
        .containsExactly(
            "join: at most 1.5 times the CPU of join-empty",
            "shuffle: at most 1 ms of CPU a person",
            "notes: each within 5 s",
            "join: no more CPU a person than at a tenth of the size");
  }

  @Test
  void aRowThatFailsACheckMeetsNoTargetHoweverCheapItWas() {
    assertThat(missed(outcome(Row.SHUFFLE, false, 0.1, 100, CALM, "the wrong team")))
        .containsExactly("No row fails a check", "shuffle: at most 1 ms of CPU a person");
  }

  @Test
  void whatTheStackUsesAtRestMeetsNoTargetForIt() {
    List<Outcome> outcomes =
        List.of(costing(Row.SHUFFLE, 2), outcome(Row.SHUFFLE, true, 9, 100, CALM));
    assertThat(Targets.judge(outcomes, 0.3, List.of()))
        .filteredOn(verdict -> verdict.target().startsWith("shuffle"))
        .extracting(Targets.Verdict::met)
        .containsExactly(false, false);
  }

  @Test
  void aRestartMissesItsTarget() {
    assertThat(Targets.judge(List.of(), 0, List.of("workshop")))
        .contains(new Targets.Verdict("No process restarts", "workshop", false));
  }

  @Test
  void theQuietRoomMayBeSlowOnlyDuringTheFreeze() {
    QuietRoom.Times slow = new QuietRoom.Times(500, 1_000);
    assertThat(missed(costing(Row.HELP, 1), outcome(Row.FREEZE, false, 1, 100, slow))).isEmpty();
    assertThat(missed(costing(Row.DIRECT, 1), outcome(Row.HELP, false, 1, 100, slow))).hasSize(2);
  }

  @Test
  void aQuietCommandWithoutAnAnswerIsNotLeftOutOfTheTimes() {
    String answers = "ack 0 5000000\nack 1 7000000\nack 3 900000000\njoin 0 40000000\nack 2 1";
    assertThat(QuietRoom.timesIn(answers, 0, 200_000_000).ackP99Ms()).isBetween(7.0, 7.2);
    assertThat(QuietRoom.timesIn(answers, 0, 300_000_000).ackP99Ms()).isInfinite();
    assertThat(QuietRoom.timesIn(answers, 0, 300_000_000).slowestJoinMs()).isBetween(40.0, 40.2);
  }
}

package io.atelier.bench.classroom;

import static java.util.Objects.requireNonNull;

import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import io.atelier.bench.workload.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes full-sized rooms through the chosen rows, one room at a time, beside a quiet room. A row
 * that fails is reported, and the next one runs.
 */
public final class Classroom {
  /** {@code people} is the size of the full room. */
  public record Options(int people, int arrivalsPerSecond, Set<Row> rows) {}

  private static final int WARM_UP_PEOPLE = 600;
  private static final String JAVA_OPTIONS = "ATELIER_JAVA_OPTIONS";

  /** So that rooms are filled, and a quota is reached, in seconds. The environment's values win. */
  private static final Map<String, String> RAISED_LIMITS =
      Map.of(
          "ATELIER_LIMITS_STAFF_COMMANDS_PER_SECOND", "1000000",
          "ATELIER_LIMITS_STAFF_COMMAND_BURST", "1000000",
          "ATELIER_LIMITS_ATTENDEE_COMMANDS_PER_SECOND", "100");

  private final Options options;
  private final Stack stack;
  private final ClientLoop loop;
  private final Meter meter;
  private final Workshop.Person instructor;
  private final SampleText prose = SampleText.prose();
  private final SampleText code = SampleText.code();
  private final List<Outcome> outcomes = new ArrayList<>();
  private boolean warm;

  private Classroom(
      Options options, Stack stack, ClientLoop loop, Meter meter, Workshop.Person instructor) {
    this.options = options;
    this.stack = stack;
    this.loop = loop;
    this.meter = meter;
    this.instructor = instructor;
  }

  /** It runs once, whatever the number of repeats. */
  public static void run(Options options, Results results) {
    try (Stack stack = Stack.onBothCores(settings());
        ClientLoop loop = new ClientLoop()) {
      Workshop.Person instructor = Workshop.newInstructor(stack);
      try (QuietRoom quiet =
          new QuietRoom(stack.ports("gateway").get(0), new Workshop(stack, instructor))) {
        new Classroom(options, stack, loop, new Meter(stack, loop, quiet), instructor)
            .report(results);
      }
    }
  }

  private static Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(RAISED_LIMITS);
    settings.keySet().removeAll(System.getenv().keySet());
    settings.put(JAVA_OPTIONS, "-Xmx512m " + System.getenv().getOrDefault(JAVA_OPTIONS, ""));
    return settings;
  }

  private void report(Results results) {
    Meter.Reading first = meter.read();
    System.out.println("Warming up");
    inOneRoom(Math.min(WARM_UP_PEOPLE, options.people()), true, false, warmUpRows());
    outcomes.clear();
    warm = true;
    meter.measureRest();

    System.out.print(Report.header());
    runRows();

    double restingCores = meter.restingCores();
    results.remark(
        Report.header()
            + outcomes.stream()
                .map(outcome -> Report.row(outcome, restingCores))
                .collect(Collectors.joining()));
    results.remark(outcomes.stream().map(Report::notes).collect(Collectors.joining()));
    results.remark(
        "With the quiet room alone the stack used "
            + Report.fine(restingCores)
            + " cores, which the net figures leave out.");
    results.remark(
        Report.verdicts(
            Targets.judge(outcomes, restingCores, Meter.restarted(first, meter.read()))));
  }

  /** Joining warms most of what any row uses. */
  private List<Row> warmUpRows() {
    return Row.FOR_EVERYONE.stream()
        .filter(row -> row == Row.JOIN || options.rows().contains(row))
        .toList();
  }

  private void runRows() {
    int size = options.people();
    if (options.rows().contains(Row.JOIN_EMPTY)) {
      inOneRoom(size, true, false, List.of(Row.JOIN_EMPTY));
      meter.measureRest();
    }
    // The notes come last, since they end the workshop.
    inOneRoom(
        size,
        true,
        false,
        chosen(Row.JOIN, Row.SHUFFLE, Row.QUESTIONS, Row.HELP, Row.DIRECT, Row.FREEZE, Row.NOTES));
    if (options.rows().contains(Row.SCALE)) {
      meter.measureRest();
      inOneRoom(size / 10, true, true, chosen(Row.FOR_EVERYONE.toArray(Row[]::new)));
    }
    inOneRoom(size, false, false, chosen(Row.JOIN_WHOLE, Row.SHUFFLE_WHOLE));
    histories(chosen(Row.HISTORIES, Row.HISTORIES_WHOLE));
  }

  private List<Row> chosen(Row... rows) {
    return Stream.of(rows).filter(options.rows()::contains).toList();
  }

  /** Without a row that joins, the people are seated first, unmeasured. */
  private void inOneRoom(int size, boolean lean, boolean tenth, List<Row> rows) {
    settingUp(
        rows,
        tenth,
        () -> {
          Workshop workshop = new Workshop(stack, instructor);
          Material material =
              rows.contains(Row.JOIN_EMPTY) ? Material.NONE : Material.addTo(workshop, prose, code);
          try (Crowd crowd = crowd(workshop, material, size, lean)) {
            crowd.open(List.of(crowd.instructor));
            if (!Set.of(Row.JOIN_EMPTY, Row.JOIN, Row.JOIN_WHOLE).contains(rows.get(0))) {
              crowd.signIn(workshop.guests(size));
              crowd.open(crowd.people);
            }
            rows.forEach(row -> attempt(row, tenth, crowd));
          }
        });
  }

  /** Two thirds of the full size, rounded up to whole teams. Both rows read the same histories. */
  private void histories(List<Row> rows) {
    settingUp(
        rows,
        false,
        () -> {
          int teams = (int) Math.ceil(options.people() * 2.0 / 3 / TeamRows.TEAM_SIZE);
          long startNs = System.nanoTime();
          Workshop workshop = new Workshop(stack, instructor);
          Material material = Material.addTo(workshop, prose, code);
          List<Workshop.Person> guests = workshop.guests(teams * TeamRows.TEAM_SIZE);
          Map<String, String> teamIds = TeamHistories.write(stack, workshop, guests, prose);
          Machine.flushDisks();
          System.out.println(
              "Wrote the histories in " + Report.whole((System.nanoTime() - startNs) / 1e9) + " s");
          for (Row row : rows) {
            try (Crowd crowd = crowd(workshop, material, guests.size(), row == Row.HISTORIES)) {
              crowd.signIn(guests);
              crowd.people.forEach(
                  browser ->
                      browser.know(
                          "{team_id}", requireNonNull(teamIds.get(browser.person().id()))));
              attempt(row, false, crowd);
            }
          }
        });
  }

  private Crowd crowd(Workshop workshop, Material material, int size, boolean lean) {
    Site site = new Site(loop, stack.ports("gateway").get(0), workshop.id, workshop.joinCode);
    return new Crowd(workshop, material, site, size, lean);
  }

  /** If the room cannot be set up, each of its rows has failed. */
  private void settingUp(List<Row> rows, boolean tenth, Runnable work) {
    if (rows.isEmpty()) {
      return;
    }
    try {
      work.run();
    } catch (RuntimeException e) {
      rows.forEach(
          row ->
              add(
                  new Outcome(
                      row, tenth, Optional.empty(), List.of(), List.of("setting up: " + e))));
    }
  }

  private void attempt(Row row, boolean tenth, Crowd crowd) {
    Trial trial = new Trial(meter);
    try {
      switch (row) {
        case JOIN_EMPTY, JOIN, JOIN_WHOLE -> JoinRow.run(crowd, trial, options.arrivalsPerSecond());
        case HISTORIES, HISTORIES_WHOLE -> TeamRows.openHistories(crowd, trial);
        default -> runInFilledRoom(row, crowd, trial);
      }
    } catch (RuntimeException e) {
      trial.check(false, e.toString());
    }
    add(trial.outcome(row, tenth));
  }

  private void runInFilledRoom(Row row, Crowd crowd, Trial trial) {
    trial.check(
        crowd.present().size() == crowd.people.size(),
        "it began with " + crowd.present().size() + " in the room");
    switch (row) {
      case SHUFFLE, SHUFFLE_WHOLE -> TeamRows.shuffle(crowd, trial);
      case QUESTIONS -> QuestionRow.run(crowd, trial);
      case HELP -> HelpRow.run(crowd, trial, prose);
      case DIRECT -> DirectRow.run(crowd, trial, prose);
      case FREEZE -> FreezeRow.run(crowd, trial, stack.processes("workshop").get(0));
      case NOTES -> NotesRow.run(crowd, trial);
      default -> throw new IllegalArgumentException(row + " needs a room of its own");
    }
  }

  private void add(Outcome outcome) {
    outcomes.add(outcome);
    if (warm) {
      System.out.print(Report.row(outcome, meter.restingCores()) + Report.notes(outcome));
    } else if (!outcome.faults().isEmpty()) {
      System.out.print("While warming up:\n" + Report.notes(outcome));
    }
  }
}

package io.atelier.system.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Has Prometheus scrape a stack in use, by {@code ops/prometheus.yml}, and answer the real queries.
 */
@ExtendWith(Installation.Shared.class)
@Tag("deployment")
class MonitoringIT {
  private static final Path OPS = Checkout.ROOT.resolve("ops");
  private static final Pattern SELECTOR =
      Pattern.compile("\\b((?:atelier|jvm|process)_\\w+|up)\\b(?:\\{(\\w+)=~?\"([^\"]*)\")?");
  private static final Pattern LEGEND_LABEL = Pattern.compile("\\{\\{(\\w+)}}");
  private static final int PORT = Ports.free();

  private static Daemon prometheus;

  @BeforeAll
  static void watchAStackInUse(Installation installation) throws IOException {
    Person instructor = installation.site().register("Grace");
    Workshop workshop = instructor.createWorkshop();
    try (RoomSocket socket = instructor.enter(workshop)) {
      socket.ask(Commands.chat("Measured"));
      socket.awaitMessage("Measured");
    }

    Path folder = Files.createTempDirectory(installation.folder, "prometheus-");
    String configuration = Files.readString(OPS.resolve("prometheus.yml")).replace("15s", "2s");
    for (int i = 0; i < 3; i++) {
      configuration =
          configuration.replace(":900" + i + "\"", ":" + (installation.managementPort + i) + "\"");
    }
    Files.writeString(folder.resolve("prometheus.yml"), configuration);
    Files.copy(OPS.resolve("alerts.yml"), folder.resolve("alerts.yml"));
    prometheus =
        new Daemon(
            folder,
            PORT,
            List.of(
                "prometheus",
                "--config.file=prometheus.yml",
                "--storage.tsdb.path=data",
                "--web.listen-address=127.0.0.1:" + PORT));
    Waits.eventually("two scrapes of each service")
        .until(() -> query("sum_over_time(up[5m]) >= 2").size() == 3);
  }

  @AfterAll
  static void stopWatching() {
    prometheus.close();
  }

  @Test
  void promtoolAcceptsTheRulesAndPassesATestOfEach() throws IOException {
    new Shell(OPS)
        .run(
            "promtool check config --lint-fatal prometheus.yml; promtool test rules alerts.test.yml");

    assertThat(
            matches(
                Pattern.compile("- alert: (\\w+)"), Files.readString(OPS.resolve("alerts.yml"))))
        .isNotEmpty()
        .allSatisfy(
            alert ->
                assertThat(OPS.resolve("alerts.test.yml"))
                    .content()
                    .contains("alertname=\"" + alert.group(1)));
  }

  @Test
  void everyMetricAndLabelInTheRulesExists() throws IOException {
    assertThat(matches(SELECTOR, Files.readString(OPS.resolve("alerts.yml"))))
        .isNotEmpty()
        .allSatisfy(
            selector -> {
              String name = selector.group(1);
              String label = selector.group(2);
              if (label == null) {
                assertThat(query(name)).as(name).isNotEmpty();
              } else if (Set.of("status", "result").contains(label)) {
                // These take a value only once it has happened.
                assertThat(query(name + "{" + label + "!=''}")).as(selector.group()).isNotEmpty();
              } else {
                assertThat(selector.group(3).split("\\|", -1))
                    .allSatisfy(
                        value ->
                            assertThat(query("%s{%s=~'%s'}".formatted(name, label, value)))
                                .as(name + " " + value)
                                .isNotEmpty());
              }
            });
  }

  @Test
  void everyQueryOfTheDashboardHasAnAnswerWithTheLabelsOfItsLegend() throws IOException {
    assertThat(dashboard().findParents("expr"))
        .isNotEmpty()
        .allSatisfy(
            target -> {
              String expression = target.path("expr").asText();
              List<String> labels =
                  matches(LEGEND_LABEL, target.path("legendFormat").asText()).stream()
                      .map(label -> label.group(1))
                      .toList();
              assertThat(query(expression.replace("$__rate_interval", "5m")))
                  .as(expression)
                  .isNotEmpty()
                  .allMatch(series -> labels.stream().allMatch(series.path("metric")::has));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(atelier_sockets)",
        "atelier_sockets_opened_total",
        "atelier_sockets_closed_total",
        "atelier_cluster_rooms",
        "atelier_commands_total",
        "atelier_commit_seconds_bucket",
        "atelier_commit_batch_size_sum",
        "atelier_commit_to_socket_seconds_bucket",
        "atelier_sockets_queued_bytes",
        "reason=\"slow_reader\"",
        "atelier_signals_dropped_total",
        "atelier_gaps_repaired_total",
        "atelier_admissions_total"
      })
  void theDashboardShowsWhatAnOperatorMustSee(String metric) throws IOException {
    assertThat(dashboard().findValuesAsText("expr")).anyMatch(query -> query.contains(metric));
  }

  private static JsonNode dashboard() throws IOException {
    return Http.JSON.readTree(OPS.resolve("dashboard.json").toFile());
  }

  private static List<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }

  private static JsonNode query(String expression) {
    URI url =
        URI.create(
            "http://127.0.0.1:"
                + PORT
                + "/api/v1/query?query="
                + URLEncoder.encode(expression, UTF_8));
    return Http.parse(Http.get(url).body()).at("/data/result");
  }
}

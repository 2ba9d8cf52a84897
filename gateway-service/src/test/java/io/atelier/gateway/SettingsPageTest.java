package io.atelier.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.gateway.config.GatewayConfig;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.WithDefault;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the operator's page in step with the gateway. */
@QuarkusTest
class SettingsPageTest extends GatewayFixture {
  private static final Path PAGE = Path.of("../docs/settings/gateway.md");
  private static final String NO_DEFAULT = "";

  /** A row's first cell, and the default if the second cell is one. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| (`ATELIER_[^|]*)\\|(?: `([^`]*)` \\|)?");

  @Test
  void theSettingsListedAreTheGatewaysWithTheirDefaults() throws IOException {
    Map<String, String> listed = new HashMap<>();
    ROW.matcher(Files.readString(PAGE))
        .results()
        .forEach(
            row ->
                namesIn(row.group(1), "`(\\w+)`")
                    .forEach(
                        name ->
                            listed.put(name, row.group(2) == null ? NO_DEFAULT : row.group(2))));

    assertThat(listed)
        .containsExactlyInAnyOrderEntriesOf(defaults("ATELIER_", GatewayConfig.class));
  }

  @Test
  void theMetricsListedAreThoseExported() throws IOException {
    Set<String> listed = namesIn(Files.readString(PAGE), "`(atelier_\\w+)");
    // The metric of requests appears when the first has ended.
    signedIn().get(WORKSHOP);

    await()
        .pollInSameThread()
        .untilAsserted(
            () -> {
              String exported = management("/q/metrics").asString();
              assertThat(listed)
                  .containsExactlyInAnyOrderElementsOf(
                      namesIn(exported, "(?m)^(atelier_\\w+?)(?:_count|_sum|_max|_bucket)?[ {]"));
            });
  }

  private static Map<String, String> defaults(String prefix, Class<?> group) {
    Map<String, String> defaults = new HashMap<>();
    for (Method setting : group.getDeclaredMethods()) {
      String name = prefix + setting.getName().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
      WithDefault given = setting.getAnnotation(WithDefault.class);
      if (setting.getReturnType().isInterface()) {
        defaults.putAll(defaults(name + "_", setting.getReturnType()));
      } else {
        defaults.put(name, given == null ? NO_DEFAULT : given.value());
      }
    }
    return defaults;
  }

  private static Set<String> namesIn(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }
}

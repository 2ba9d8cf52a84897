package io.atelier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.Site;
import io.atelier.system.operations.OwnPostgres;
import io.atelier.system.operations.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasesIT {
  @ParameterizedTest
  @MethodSource("io.atelier.system.compatibility.Release#all")
  void allThatItsDocumentsPromisedIsStillPromised(Release release) throws IOException {
    YAMLMapper yaml = new YAMLMapper();
    for (String name : Release.DOCUMENTS) {
      assertThat(
              BreakingChanges.between(
                  yaml.readTree(release.folder().resolve(name).toFile()),
                  yaml.readTree(Release.CURRENT_DOCUMENTS.resolve(name).toFile())))
          .as(name)
          .isEmpty();
    }
  }

  /** The start also fails if a migration that the release ran has been edited. */
  @ParameterizedTest
  @MethodSource("io.atelier.system.compatibility.Release#all")
  void itsDatabaseOpensWholeAndItsClientIsStillUnderstood(Release release) throws IOException {
    List<String> recorded = Files.readAllLines(release.exchange());
    List<String> differences = new ArrayList<>();
    try (OwnPostgres postgres = new OwnPostgres()) {
      new Shell(release.folder(), postgres.clientVariables())
          .run("psql --quiet --set ON_ERROR_STOP=1 --file \"$1\"", release.dump());
      try (Cluster cluster = release.startOn(postgres)) {
        Map<String, Person> people = new HashMap<>();
        for (String line : recorded) {
          RecordedCall call = Http.JSON.readValue(line, RecordedCall.class);
          Person caller =
              people.computeIfAbsent(
                  call.email(), email -> cluster.site().logIn(email, Site.PASSWORD));
          differences.addAll(call.differencesFrom(call.madeBy(caller)));
        }
      }
    }

    assertThat(recorded).isNotEmpty();
    assertThat(differences).isEmpty();
  }
}

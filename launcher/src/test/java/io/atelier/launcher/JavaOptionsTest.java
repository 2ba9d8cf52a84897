package io.atelier.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOptionsTest {
  @Test
  void onlyASmallMachineGoesWithoutTheOptimisingCompiler() {
    assertThat(JavaOptions.of(2, "")).contains("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    assertThat(JavaOptions.of(3, ""))
        .contains("-Xmn32m")
        .doesNotContain("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  }

  @Test
  void anOperatorsChoiceReplacesOnlyTheDefaultOfItsKind() {
    assertThat(JavaOptions.of(2, " -Xmx1g  -XX:+UseG1GC "))
        .containsExactly("-XX:TieredStopAtLevel=1", "-Xmx1g", "-XX:+UseG1GC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-Xmx64m",
        "-XX:MaxHeapSize=64m",
        "-XX:+UseG1GC",
        "-XX:+UseZGC",
        "-XX:MaxHeapFreeRatio=20 -XX:MinHeapFreeRatio=10",
        "-XX:MinHeapFreeRatio=60"
      })
  void aJvmStartsWithTheDefaultsAndWhatAnOperatorAdds(String given) throws Exception {
    List<String> command = new ArrayList<>(JavaOptions.of(2, given));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-version");

    Process java =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();

    assertThat(java.waitFor()).as("%s", command).isZero();
  }
}

package io.atelier.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.atelier.launcher.process.LaunchFailure;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @Test
  void defaultsToOneOfEachOnLoopback() {
    assertThat(Options.parse(List.of()))
        .isEqualTo(new Options(8080, "127.0.0.1", Path.of("data"), 1, 1, 1));
  }

  @Test
  void readsBothSpellingsAndLetsTheLaterWin() {
    assertThat(
            parse(
                "--data a --port=9 --host ::1 --gateways 2 --workshops=3 --realtimes 4 --data=b=c"))
        .isEqualTo(new Options(9, "::1", Path.of("b=c"), 2, 3, 4));
  }

  @ParameterizedTest
  @CsvSource({
    "--prot 80, There is no option --prot: see --help.",
    "--port, Give --port a value: see --help.",
    "--data --port 80, Give --data a value: see --help.",
    "--port http, Give --port a number from 1 to 65535.",
    "--port 0, Give --port a number from 1 to 65535.",
    "--port 99999999999, Give --port a number from 1 to 65535.",
    "--port 65535 --gateways 2, Give --port a number from 1 to 65534.",
    "--management-port 65534, Give --management-port a number from 1 to 65533.",
    "--demo=yes, Give --demo no value: see --help.",
    "--restored=no, Give --restored no value: see --help.",
    "--realtimes -1, Give --realtimes a number from 1 to 16."
  })
  void saysInOneSentenceWhatIsWrong(String line, String sentence) {
    assertThatThrownBy(() -> parse(line)).isInstanceOf(LaunchFailure.class).hasMessage(sentence);
  }

  private static Options parse(String line) {
    return Options.parse(List.of(line.split(" ")));
  }
}

package io.atelier.bench.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTest {
  private static String verdict(int senders, String first, String second) {
    DeliveryChecker checker = new DeliveryChecker(2, senders);
    first.chars().forEach(digit -> checker.record(0, digit - '0'));
    second.chars().forEach(digit -> checker.record(1, digit - '0'));
    return checker.fault(3).orElse("none");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 012, 012, none",
    "3, 201, 201, none",
    "1, 012, 02, missing",
    "1, 012, 0112, repeated",
    "1, 011, 011, repeated",
    "3, 012, 021, reordered",
    "1, 021, 021, reordered",
    "3, 012, 011, reordered"
  })
  void theCheckerFindsALossARepeatAndASwap(int senders, String first, String second, String fault) {
    assertThat(verdict(senders, first, second)).isEqualTo(fault);
  }

  @Test
  void aPercentileIsNeverBelowTheTimesThatItCovers() {
    Histogram times = new Histogram();
    IntStream.rangeClosed(1, 100).forEach(ms -> times.record(ms * 1_000_000L - 1));

    assertThat(times.percentileMs(50)).isBetween(49.99, 50.01);
    assertThat(times.percentileMs(99)).isBetween(98.99, 99.01);
  }
}

package io.atelier.workshop.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
  @ParameterizedTest
  @CsvSource({"1,10000", "2,20000", "3,40000", "4,60000", "2147483647,60000"})
  void aWaitDoublesUpToTheLongestAndIsSpreadOverItsSecondHalf(int failures, long fullMs) {
    Backoff backoff = new Backoff(Duration.ofSeconds(10), Duration.ofMinutes(1));

    long[] waits =
        LongStream.generate(() -> backoff.after(failures).toMillis()).limit(500).sorted().toArray();

    assertThat(waits[0]).isBetween(fullMs / 2, fullMs * 6 / 10);
    assertThat(waits[499]).isBetween(fullMs * 9 / 10, fullMs);
  }
}

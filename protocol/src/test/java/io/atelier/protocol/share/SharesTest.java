package io.atelier.protocol.share;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharesTest {
  private final Shares shares = new Shares(64);

  @Test
  void eachKeyLeavesAQuarterOfWhatItFound() {
    assertThat(takeAll("first")).isEqualTo(48);
    assertThat(takeAll("second")).isEqualTo(12);
    assertThat(takeAll("third")).isEqualTo(3);
    assertThat(takeAll("fourth")).isEqualTo(1);
    assertThat(takeAll("fifth")).isZero();
  }

  @Test
  void whatABusyKeyReleasesGoesToTheOthersUntilTheyAreEven() {
    takeAll("first");
    int second = takeAll("second");

    for (int i = 0; i < 48; i++) {
      shares.release("first", 1);
      second += takeAll("second");
      takeAll("first");
    }

    assertThat(second).isBetween(26, 30);
  }

  @Test
  void oneAmountMayTakeAllThatIsFreeWholeOrInPieces() {
    assertThat(shares.tryAcquire("key", 65)).isFalse();
    assertThat(shares.tryAcquire("key", 60)).isTrue();
    assertThat(shares.tryAcquire("key", 4)).isFalse();
    assertThat(shares.tryGrow("key", 60, 4)).isTrue();
    assertThat(shares.tryGrow("key", 64, 1)).isFalse();

    shares.release("key", 64);

    assertThat(shares.inUse()).isZero();
  }

  private int takeAll(String key) {
    int taken = 0;
    while (shares.tryAcquire(key, 1)) {
      taken++;
    }
    return taken;
  }
}

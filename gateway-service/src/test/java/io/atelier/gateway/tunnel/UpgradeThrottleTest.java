package io.atelier.gateway.tunnel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class UpgradeThrottleTest {
  private long nowMs;
  private final UpgradeThrottle throttle =
      new UpgradeThrottle(new SimpleMeterRegistry(), () -> nowMs);

  private List<Runnable> fill(String room) {
    return Stream.generate(() -> throttle.admit(room))
        .limit(UpgradeThrottle.MAX_IN_PROGRESS)
        .toList();
  }

  private @Nullable Refusal refusalOf(String room) {
    return catchThrowableOfType(Refusal.class, () -> throttle.admit(room));
  }

  @Test
  void onlyARoomThatANodeHasRefusedIsHeldToAFewUpgradesAtATime() {
    throttle.refusedByNode("busy");
    List<Runnable> inProgress = fill("busy");
    fill("quiet");

    assertThat(refusalOf("busy").code()).isEqualTo(ErrorCode.OVERLOADED);
    assertThat(refusalOf("quiet")).isNull();
    inProgress.get(0).run();
    assertThat(refusalOf("busy")).isNull();
    assertThat(refusalOf("busy")).isNotNull();
  }

  @Test
  void itEndsSoonAfterTheNodesLastRefusal() {
    throttle.refusedByNode("busy");
    fill("busy");
    nowMs += UpgradeThrottle.LASTS_MS - 1;
    assertThat(refusalOf("busy")).isNotNull();

    nowMs++;
    assertThat(refusalOf("busy")).isNull();
  }

  @Test
  void eachOfACrowdIsToldALaterTimeUpToHalfAMinute() {
    throttle.refusedByNode("busy");
    fill("busy");
    List<Long> waits =
        Stream.generate(() -> refusalOf("busy").retryAfterMs()).limit(4_000).toList();

    assertThat(waits.subList(0, 2_000)).isSorted().doesNotHaveDuplicates().endsWith(21_000L);
    assertThat(waits).allMatch(ms -> ms >= 1_000 && ms <= 30_000);
  }
}

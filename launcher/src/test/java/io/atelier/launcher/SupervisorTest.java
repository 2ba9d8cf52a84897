package io.atelier.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.LaunchFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  @Test
  void aChildThatCannotStartIsTriedLessAndLessOftenButForEver() {
    List<Long> triedAtMs = new ArrayList<>();
    AtomicLong nowMs = new AtomicLong();
    Consumer<ChildServer> launch =
        child -> {
          triedAtMs.add(nowMs.get());
          throw new LaunchFailure("No.");
        };
    Supervisor supervisor = new Supervisor(List.of(new Dead()), launch, line -> {});

    for (; nowMs.get() < 20_000; nowMs.addAndGet(100)) {
      supervisor.tick(TimeUnit.MILLISECONDS.toNanos(nowMs.get()));
    }

    assertThat(triedAtMs).containsExactly(300L, 1_000L, 2_300L, 4_800L, 9_700L, 14_800L, 19_900L);
  }

  private static final class Dead extends ChildServer {
    Dead() {
      super("dead", 0, Path.of("dead.log"));
    }

    @Override
    public String kind() {
      return "dead";
    }

    @Override
    public boolean isReady() {
      return false;
    }

    @Override
    protected ProcessBuilder prepare() {
      return new ProcessBuilder("false");
    }
  }
}

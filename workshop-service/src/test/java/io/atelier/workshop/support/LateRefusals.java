package io.atelier.workshop.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.callback.QuarkusTestAfterEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestMethodContext;
import jakarta.enterprise.inject.spi.CDI;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Fails any test in which a command changed something and then refused. Its sender cannot tell, so
 * no other assertion would, but every command in its transaction had to run again.
 */
public final class LateRefusals implements QuarkusTestAfterEachCallback {
  private static final AtomicLong TAKEN = new AtomicLong();

  /** How many there have been since the last call. A test that means to cause some calls it. */
  public static long takeCount() {
    MeterRegistry meters = CDI.current().select(MeterRegistry.class).get();
    long total = (long) meters.counter("atelier.commit.late.refusals").count();
    // The counter starts again with the application.
    return Math.max(0, total - TAKEN.getAndSet(total));
  }

  @Override
  public void afterEach(QuarkusTestMethodContext context) {
    assertThat(takeCount()).as("Refusals after a change, which the log names").isZero();
  }
}

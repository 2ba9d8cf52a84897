package io.atelier.workshop.core.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.share.FairQueue;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SlotsTest {
  private final Vertx vertx = Vertx.vertx();
  private final Slots slots = new Slots("exports", 8, new SimpleMeterRegistry());

  @AfterEach
  void stop() {
    vertx.close();
  }

  @Test
  void oneWorkshopLeavesSlotsToTheOthers() {
    Promise<Void> work = Promise.promise();
    Function<RequestShare, Boolean> begins = share -> !slots.start(work::future).failed();

    assertThat(IntStream.range(0, 8).filter(i -> inRequest("busy", begins))).hasSize(6);
    assertThat(inRequest("quiet", begins)).isTrue();

    work.complete();
    assertThat(slots.taken()).isZero();
  }

  @Test
  void longWorkGivesItsTurnBackBeforeItBegins() {
    AtomicBoolean ended = new AtomicBoolean();

    boolean endedBefore =
        inRequest(
            "busy",
            share -> {
              share.beginTurn(() -> ended.set(true));
              return slots.call(ended::get);
            });

    assertThat(endedBefore).isTrue();
  }

  private boolean inRequest(String workshop, Function<RequestShare, Boolean> work) {
    Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    RequestShare share = new RequestShare(workshop, new FairQueue.Key(workshop, "", ""));
    share.keepIn(context);
    return CompletableFuture.supplyAsync(
            () -> work.apply(share), task -> context.runOnContext(unused -> task.run()))
        .join();
  }
}

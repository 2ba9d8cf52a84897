package io.atelier.realtime.socket;

import io.atelier.realtime.hub.Lane;
import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * An event loop as a lane. Sockets on the same loop have equal lanes, and so one share of a room.
 */
record EventLoopLane(EventLoop loop) implements Lane {
  @Override
  public void execute(Runnable task) {
    loop.execute(task);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void after(Duration delay, Runnable task) {
    loop.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public long nowMs() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}

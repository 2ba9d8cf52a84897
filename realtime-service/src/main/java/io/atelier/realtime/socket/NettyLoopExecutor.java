package io.atelier.realtime.socket;

import io.atelier.realtime.hub.LoopExecutor;
import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Wraps a Netty event loop. Two wrappers of one loop are equal, so their sockets can be in one
 * shard.
 */
record NettyLoopExecutor(EventLoop loop) implements LoopExecutor {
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

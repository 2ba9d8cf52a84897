package io.atelier.realtime.runtime;

import io.atelier.realtime.hub.Background;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads of the node's {@link Background}. */
@Singleton
final class BackgroundThreads {
  /** Half the cores stay free for the event loops, and for the rooms that are not being joined. */
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
          BackgroundThreads::newThread);

  @Produces
  @Singleton
  Background background(ControlLoop control) {
    return new Background(threads, control);
  }

  /** As a daemon it ends with the process, so no task is ever rejected. */
  private static Thread newThread(Runnable tasks) {
    Thread thread = new Thread(tasks, "background");
    thread.setDaemon(true);
    return thread;
  }
}

package io.atelier.realtime.runtime;

import org.jboss.logging.Logger;

/** Logs when something that the node depends on goes away and comes back, and not in between. */
public final class OutageLog {
  private static final Logger LOG = Logger.getLogger(OutageLog.class);

  private final String dependency;
  private boolean ongoing;

  public OutageLog(String dependency) {
    this.dependency = dependency;
  }

  public void failed(Throwable cause) {
    if (!ongoing) {
      ongoing = true;
      LOG.warnf("%s is failing: %s", dependency, cause);
    }
  }

  public void succeeded() {
    if (ongoing) {
      ongoing = false;
      LOG.infof("%s works again", dependency);
    }
  }
}

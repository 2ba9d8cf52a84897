package io.atelier.workshop.core.commit;

import java.util.UUID;

/**
 * A CDI event, fired at the end of a commit that changed someone's role, team or tags, or took
 * their seat. The log is written by then, so an observer must not emit.
 */
public record ViewsChanged(Commit commit) {
  public UUID workshopId() {
    return commit.workshop().id;
  }
}

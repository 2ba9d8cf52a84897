package io.atelier.workshop.lifecycle;

import io.atelier.workshop.core.commit.Commit;

/**
 * A CDI event, fired just before a workshop is completed or cancelled, so that features can close
 * what is open. An observer must not refuse.
 */
public record WorkshopEnding(Commit commit) {}

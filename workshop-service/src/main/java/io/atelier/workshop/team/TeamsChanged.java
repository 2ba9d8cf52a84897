package io.atelier.workshop.team;

import io.atelier.workshop.core.commit.Commit;

/** A CDI event, fired when teams or their members have changed. An observer must not refuse. */
public record TeamsChanged(Commit commit) {}

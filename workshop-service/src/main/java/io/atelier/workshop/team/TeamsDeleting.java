package io.atelier.workshop.team;

import io.atelier.workshop.core.commit.Commit;
import java.util.Set;
import java.util.UUID;

/** A CDI event, fired just before these teams are deleted. An observer must not refuse. */
public record TeamsDeleting(Commit commit, Set<UUID> teamIds) {}

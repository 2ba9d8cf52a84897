package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;

/** A CDI event, fired once a participant has a new role. An observer must not refuse. */
public record RoleAssigned(Commit commit, Participant participant) {}

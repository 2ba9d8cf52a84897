package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;

/** A CDI event, fired once a user has been given a seat. An observer must not refuse. */
public record Joined(Commit commit, Participant participant) {}

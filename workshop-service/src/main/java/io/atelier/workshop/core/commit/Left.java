package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;

/** A CDI event, fired once a participant has lost their seat. An observer must not refuse. */
public record Left(Commit commit, Participant participant) {}

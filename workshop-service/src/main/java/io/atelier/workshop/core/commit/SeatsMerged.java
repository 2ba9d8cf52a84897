package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;

/**
 * A CDI event, fired once two participants have turned out to be one person, who goes on as {@code
 * kept}. It may be fired again for the same two. An observer must not refuse.
 */
public record SeatsMerged(Commit commit, Participant kept, Participant other) {}

package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;
import java.util.UUID;

/**
 * A CDI event, fired once two participants have turned out to be one person, who goes on as {@code
 * kept}. An observer gives that seat what the other has in its tables. It may be fired again for
 * the same two. An observer must not refuse.
 *
 * @param withAnonymous whether what was done anonymously follows too. It does not into a seat that
 *     the person only holds, since a link or a guest's token may open that to someone else.
 */
public record SeatsMerged(
    Commit commit, Participant kept, Participant other, boolean withAnonymous) {
  public UUID workshopId() {
    return commit.workshop().id;
  }
}

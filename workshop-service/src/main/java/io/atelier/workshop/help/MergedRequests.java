package io.atelier.workshop.help;

import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** Gives a freed seat's requests, asked and taken, to the seat that stays. */
@Singleton
final class MergedRequests {
  private final Session session;

  MergedRequests(Session session) {
    this.session = session;
  }

  void follow(@Observes SeatsMerged merged) {
    Participant kept = merged.kept();
    UUID freedId = merged.other().userId;
    for (HelpRequest request :
        session
            .createSelectionQuery(
                "from HelpRequest where workshopId = ?1 and ?2 in (userId, helperId)",
                HelpRequest.class)
            .setParameter(1, merged.workshopId())
            .setParameter(2, freedId)
            .list()) {
      if (freedId.equals(request.userId)) {
        request.userId = kept.userId;
        request.name = kept.name;
      }
      if (freedId.equals(request.helperId)) {
        request.helperId = kept.userId;
        request.helperName = kept.name;
      }
    }
  }
}

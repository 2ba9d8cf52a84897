package io.atelier.workshop.poll;

import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Finds polls. */
@Singleton
final class Polls {
  private final Session session;

  Polls(Session session) {
    this.session = session;
  }

  /** The arguments of a command that only names a poll. */
  record Named(@NotNull String pollId) {}

  Optional<Poll> find(UUID workshopId, UUID id) {
    return Optional.ofNullable(session.find(Poll.class, id))
        .filter(poll -> poll.workshopId.equals(workshopId));
  }

  Poll seenBy(Participant participant, String id) {
    return find(participant.workshopId, Ids.of("poll", id))
        .filter(poll -> poll.existsFor(participant.role.isStaff()))
        .orElseThrow(() -> Ids.notFound("poll"));
  }

  List<Poll> onStage(UUID workshopId) {
    return session
        .createSelectionQuery(
            "from Poll where workshopId = :workshop and onStage order by seq", Poll.class)
        .setParameter("workshop", workshopId)
        .list();
  }

  /** Oldest first. */
  List<Poll> after(UUID workshopId, boolean staff, long seq, int count) {
    return session
        .createSelectionQuery(
            "from Poll where workshopId = :workshop and seq > :seq and status in :statuses order by seq",
            Poll.class)
        .setParameter("workshop", workshopId)
        .setParameter("seq", seq)
        .setParameterList(
            "statuses",
            Stream.of(PollView.Phase.values()).filter(status -> status.isSeenBy(staff)).toList())
        .setMaxResults(count)
        .list();
  }

  long count(UUID workshopId) {
    return session
        .createSelectionQuery("select count(*) from Poll where workshopId = :workshop", Long.class)
        .setParameter("workshop", workshopId)
        .getSingleResult();
  }
}

package io.atelier.workshop.help;

import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Finds and stores requests. Each method needs a running transaction. */
@Singleton
final class HelpRequests {
  /** Staff's snapshots hold every open request. */
  static final int MAX_OPEN = 1_000;

  private final Session session;
  private final Sql sql;

  HelpRequests(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** The arguments of a command on one request. */
  record Named(@NotNull String requestId) {}

  /** To someone outside its audience, a request does not exist. */
  HelpRequest seenBy(Participant participant, String id) {
    return Ids.parse(id)
        .flatMap(this::find)
        .filter(request -> request.workshopId.equals(participant.workshopId))
        .filter(request -> request.audience().includes(participant.viewer(), null))
        .orElseThrow(() -> Ids.notFound("request"));
  }

  Optional<HelpRequest> find(UUID id) {
    return Optional.ofNullable(session.find(HelpRequest.class, id));
  }

  /** In the queue's order. */
  List<HelpRequest> open(UUID workshopId) {
    return open(workshopId, "").list();
  }

  /** The open ones of these people and these teams. */
  List<HelpRequest> openOf(UUID workshopId, Collection<UUID> userIds, Collection<UUID> teamIds) {
    return open(workshopId, "and (teamId is null and userId in :users or teamId in :teams)")
        .setParameterList("users", userIds)
        .setParameterList("teams", teamIds)
        .list();
  }

  List<HelpRequest> claimedBy(Participant helper) {
    return open(helper.workshopId, "and helperId = :helper")
        .setParameter("helper", helper.userId)
        .list();
  }

  /** Those that the participant may see, newest first. */
  List<HelpRequest> before(Participant viewer, @Nullable Boolean open, long ticket, int count) {
    boolean staff = viewer.role.isStaff();
    SelectionQuery<HelpRequest> query =
        query(
            viewer.workshopId,
            "and ticket < :ticket"
                + (open == null ? "" : open ? " and closedAt is null" : " and closedAt is not null")
                + (staff ? "" : " and (teamId is null and userId = :user or teamId = :team)")
                + " order by ticket desc");
    if (!staff) {
      query.setParameter("user", viewer.userId).setParameter("team", viewer.teamId);
    }
    return query.setParameter("ticket", ticket).setMaxResults(count).list();
  }

  /** Everyone's, oldest first. */
  List<HelpRequest> after(UUID workshopId, long ticket, int count) {
    return query(workshopId, "and ticket > :ticket order by ticket")
        .setParameter("ticket", ticket)
        .setMaxResults(count)
        .list();
  }

  OpenRequests openIn(Commit commit) {
    return OpenRequests.of(commit, sql);
  }

  /** Gives it the next ticket. */
  void add(Commit commit, HelpRequest request) {
    request.ticket = openIn(commit).add(request);
    session.persist(request);
  }

  void erasing(@Observes Erasing erasing) {
    UUID userId = erasing.userId();
    for (HelpRequest request :
        query(erasing.workshopId(), "and :user in (userId, helperId)")
            .setParameter("user", userId)
            .list()) {
      request.name = userId.equals(request.userId) ? User.ERASED_NAME : request.name;
      request.helperName = userId.equals(request.helperId) ? User.ERASED_NAME : request.helperName;
    }
  }

  private SelectionQuery<HelpRequest> open(UUID workshopId, String condition) {
    return query(workshopId, "and closedAt is null " + condition + " order by ticket");
  }

  private SelectionQuery<HelpRequest> query(UUID workshopId, String rest) {
    return session
        .createSelectionQuery(
            "from HelpRequest where workshopId = :workshop " + rest, HelpRequest.class)
        .setParameter("workshop", workshopId);
  }
}

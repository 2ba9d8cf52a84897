package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Finds and stores teams. Each method needs a running transaction. */
@Singleton
public final class Teams {
  public static final SqlView VIEW = new SqlView("select id, number, name from teams");

  static final int MAX = 1_000;

  private final Session session;

  Teams(Session session) {
    this.session = session;
  }

  /** The team that this participant is in, or else a refusal. */
  public Team of(Participant member) {
    if (member.teamId == null) {
      throw new Refusal(new TeamReasons.NotInATeam());
    }
    return session.find(Team.class, member.teamId);
  }

  Team named(UUID workshopId, String id) {
    return Ids.parse(id)
        .map(uuid -> session.find(Team.class, uuid))
        .filter(team -> team.workshopId.equals(workshopId))
        .orElseThrow(() -> Ids.notFound("team"));
  }

  /** To an attendee, only their own team exists. */
  Team seenBy(Participant participant, String id) {
    Team team = named(participant.workshopId, id);
    if (!participant.role.isStaff() && !team.id.equals(participant.teamId)) {
      throw Ids.notFound("team");
    }
    return team;
  }

  List<Team> all(UUID workshopId) {
    return query(workshopId, "order by number").list();
  }

  List<Team> among(UUID workshopId, Collection<UUID> ids) {
    return query(workshopId, "and id in :ids").setParameterList("ids", ids).list();
  }

  Optional<Team> called(UUID workshopId, String name) {
    return query(workshopId, "and nameKey = :name order by number")
        .setParameter("name", Participant.keyOf(name))
        .setMaxResults(1)
        .uniqueResultOptional();
  }

  /** The workshop must have a team. */
  Team smallest(UUID workshopId) {
    return query(workshopId, "order by memberCount, number").setMaxResults(1).getSingleResult();
  }

  List<Team> untold(UUID workshopId, int count) {
    return query(workshopId, "and untold = true order by number").setMaxResults(count).list();
  }

  /** For reading only. */
  TeamSetup setup(UUID workshopId) {
    TeamSetup stored = session.find(TeamSetup.class, workshopId);
    return stored == null ? new TeamSetup() : stored;
  }

  /** For reading only. A rush of joins shares one load. */
  TeamSetup setup(Commit commit) {
    return commit.memo(TeamSetup.class, TeamSetup.class, () -> setup(commit.workshop().id));
  }

  void emitRulesIfChanged(Commit commit, TeamSetup.Rules before) {
    TeamSetup.Rules rules = setup(commit).rules();
    if (!rules.equals(before)) {
      commit.emit(Audience.EVERYONE, new TeamEvents.Configured(rules));
    }
  }

  /** The setup, to be changed. */
  TeamSetup stored(Commit commit) {
    TeamSetup setup = setup(commit);
    if (!session.contains(setup)) {
      setup.workshopId = commit.workshop().id;
      session.persist(setup);
    }
    return setup;
  }

  /** Adds empty teams, with their numbers for {@code {n}} in the link. It emits nothing. */
  List<Team> add(TeamSetup setup, int count, @Nullable String callUrlPattern) {
    List<Team> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Team team = new Team();
      team.id = UUID.randomUUID();
      team.workshopId = setup.workshopId;
      team.number = ++setup.lastNumber;
      team.rename("Team " + team.number);
      if (callUrlPattern != null) {
        team.callUrl = callUrlPattern.replace("{n}", Integer.toString(team.number));
      }
      session.persist(team);
      added.add(team);
    }
    setup.teamCount += count;
    return added;
  }

  /** Deletes them at once, so that their numbers are free. It emits nothing. */
  void remove(TeamSetup setup, List<Team> gone) {
    gone.forEach(session::remove);
    session.flush();
    setup.teamCount -= gone.size();
    if (setup.teamCount == 0) {
      setup.lastNumber = 0;
      setup.callUrlPattern = null;
    }
  }

  private SelectionQuery<Team> query(UUID workshopId, String rest) {
    return session
        .createSelectionQuery("from Team where workshopId = :workshop " + rest, Team.class)
        .setParameter("workshop", workshopId);
  }
}

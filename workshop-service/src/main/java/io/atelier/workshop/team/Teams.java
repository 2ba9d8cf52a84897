package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.EntityBatches;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Finds and stores teams. Each method needs a running transaction. */
@Singleton
public final class Teams {
  public static final SqlView VIEW = new SqlView("select id, number, name from teams");

  static final int MAX = 1_000;

  /** So many queries for the smallest team cost about as much as loading all the teams. */
  private static final int SEARCHES_BY_QUERY = 8;

  private final Session session;
  private final Sql sql;
  private final EntityBatches batches;

  Teams(Session session, Sql sql, EntityBatches batches) {
    this.session = session;
    this.sql = sql;
    this.batches = batches;
  }

  /** One commit's searches for the smallest team. */
  private static final class Searches {
    int count;

    /** Every team, once it has been loaded. */
    @Nullable List<Team> all;
  }

  /** Loads the teams that these commands name, and those of their senders. */
  public void prefetch(Commit commit, List<Submission> batch) {
    batches.load(
        commit,
        Team.class,
        batch.stream()
            .flatMap(
                one ->
                    Stream.concat(
                        one.idIn("team_id").stream(),
                        commit.participant(one.userId()).map(sender -> sender.teamId).stream())));
  }

  /** The team that this participant is in, or else a refusal. */
  public Team of(Participant member) {
    if (member.teamId == null) {
      throw new Refusal(new TeamReasons.NotInATeam());
    }
    return session.find(Team.class, member.teamId);
  }

  /** Its seated members, and 0 for a team that the workshop does not have. */
  public int sizeOf(UUID workshopId, UUID teamId) {
    Team team = session.find(Team.class, teamId);
    return team == null || !team.workshopId.equals(workshopId) ? 0 : team.memberCount;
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
  Team smallest(Commit commit) {
    UUID workshopId = commit.workshop().id;
    Searches searches = searches(commit);
    if (++searches.count <= SEARCHES_BY_QUERY) {
      return query(workshopId, "order by memberCount, number").setMaxResults(1).getSingleResult();
    }
    if (searches.all == null) {
      searches.all = new ArrayList<>(all(workshopId));
    }
    // Through the session, so that the change tracker watches it.
    return session.find(Team.class, Collections.min(searches.all, Team.SMALLEST_FIRST).id);
  }

  private static Searches searches(Commit commit) {
    return commit.memo(Searches.class, Searches.class, Searches::new);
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

  /**
   * Adds teams, with their numbers for {@code {n}} in the link. It emits nothing.
   *
   * @param members how many people the caller deals into them, one to each team in turn
   */
  List<Team> add(Commit commit, int count, int members, @Nullable String callUrlPattern) {
    TeamSetup setup = stored(commit);
    List<Team> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Team team = new Team();
      team.id = UUID.randomUUID();
      team.workshopId = setup.workshopId;
      team.number = ++setup.lastNumber;
      team.rename("Team " + team.number);
      team.memberCount = members / count + (i < members % count ? 1 : 0);
      team.toldCount = team.memberCount;
      if (callUrlPattern != null) {
        team.callUrl = callUrlPattern.replace("{n}", Integer.toString(team.number));
      }
      session.persist(team);
      added.add(team);
    }
    setup.teamCount += count;
    List<Team> loaded = searches(commit).all;
    if (loaded != null) {
      loaded.addAll(added);
    }
    return added;
  }

  Set<UUID> ids(UUID workshopId) {
    return Set.copyOf(
        sql.list(
            "select id from teams where workshop_id = ?", row -> Sql.uuid(row, "id"), workshopId));
  }

  /** Deletes them at once, so that their numbers are free. It emits nothing. */
  void remove(Commit commit, Set<UUID> gone) {
    TeamSetup setup = stored(commit);
    sql.update("delete from teams where id = any(?)", (Object) gone.toArray(UUID[]::new));
    session.getManagedEntities(Team.class).stream()
        .filter(team -> gone.contains(team.id))
        .toList()
        .forEach(session::detach);
    commit.forget(Searches.class);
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

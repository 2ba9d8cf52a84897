package io.atelier.workshop.core.room;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.input.SearchKeys;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@Singleton
public class Participants implements PanacheRepositoryBase<Participant, UUID> {
  /** As {@link #VIEW}, with the seats that were merged into others, and {@code merged_into}. */
  public static final SqlView WITH_MERGED =
      new SqlView(
          """
          select id, number, workshop_id, user_id, name, role, team_id, tags, joined_at, left_at,
            search_key, merged_into
          from participants
          """);

  /**
   * Each person once, also those who have left. It has no column for the mute, which staff must not
   * learn of. Without statistics the planner expects this condition to keep nearly all rows, as it
   * does; of an "is null" it would expect almost none.
   */
  public static final SqlView VIEW =
      new SqlView(
          "select * from %s p where num_nulls(merged_into, left_at) <> 0".formatted(WITH_MERGED));

  private static final String SEATED_AS = "workshopId = ?1 and role = ?2 and leftAt is null";

  private final Sql sql;

  Participants(Sql sql) {
    this.sql = sql;
  }

  public record Key(UUID workshopId, UUID userId) {}

  void fillSearchKeys(@Observes SearchKeys.Round round) {
    round.fill("participants", "null", "true");
  }

  /** The caller's own row and those that they hold, in that order, even if they have left. */
  public List<Participant> allOfCaller(UUID workshopId, UUID callerId) {
    Key caller = new Key(workshopId, callerId);
    return allOfCallers(Set.of(caller)).getOrDefault(caller, List.of());
  }

  /** As {@link #allOfCaller}, in one statement. It leaves out those who have no row. */
  public Map<Key, List<Participant>> allOfCallers(Set<Key> callers) {
    List<Key> keys = List.copyOf(callers);
    List<Object[]> found =
        getSession()
            .createNativeQuery(
                """
                select p.*, k.caller_id from unnest(?1, ?2) as k (workshop_id, caller_id),
                  unnest(k.caller_id || array(
                    select user_id from held_seats
                    where holder_id = k.caller_id and workshop_id = k.workshop_id order by user_id
                  )) with ordinality as s (user_id, place),
                  lateral (
                    select * from participants
                    where workshop_id = k.workshop_id and user_id = s.user_id limit 1
                  ) p
                order by place
                """,
                Object[].class)
            .addEntity(Participant.class)
            .addScalar("caller_id", UUID.class)
            .setParameter(1, keys.stream().map(Key::workshopId).toArray(UUID[]::new))
            .setParameter(2, keys.stream().map(Key::userId).toArray(UUID[]::new))
            .getResultList();
    Map<Key, List<Participant>> rows = new HashMap<>();
    for (Object[] pair : found) {
      Participant row = (Participant) pair[0];
      rows.computeIfAbsent(new Key(row.workshopId, (UUID) pair[1]), key -> new ArrayList<>())
          .add(row);
    }
    return rows;
  }

  /** Of one caller's rows, the one that they sit in, or else the one that they sat in last. */
  public static Optional<Participant> inUse(List<Participant> rows) {
    return rows.stream()
        .max(
            Comparator.comparing((Participant row) -> !row.isMerged())
                .thenComparing(row -> requireNonNullElse(row.leftAt, Instant.MAX)));
  }

  /** Those who have left too. */
  public List<Participant> among(UUID workshopId, Collection<UUID> userIds) {
    // Lateral with a limit: one index probe a user, and one statement for any number of them.
    return getSession()
        .createNativeQuery(
            """
            select p.* from unnest(?2) as k (user_id), lateral (
              select * from participants where workshop_id = ?1 and user_id = k.user_id limit 1
            ) p
            """,
            Participant.class)
        .setParameter(1, workshopId)
        .setParameter(2, userIds.stream().distinct().toArray(UUID[]::new))
        .getResultList();
  }

  /** The user's own seat, or else one that they hold. */
  public Optional<Participant> seated(UUID workshopId, UUID userId) {
    return inUse(allOfCaller(workshopId, userId)).filter(Participant::isSeated);
  }

  /** Someone without a seat gets 404, and someone with another role 403. */
  public Participant requireSeated(UUID workshopId, UUID userId, Set<Role> roles) {
    Participant participant = seated(workshopId, userId).orElseThrow(Workshops::notFound);
    participant.requireRole(roles);
    return participant;
  }

  public List<UUID> seatedAttendeeIds(UUID workshopId) {
    return sql.list(
        "select user_id from participants where workshop_id = ? and role = 'ATTENDEE' and left_at is null",
        row -> Sql.uuid(row, "user_id"),
        workshopId);
  }

  public List<Participant> seatedAttendeesWithoutTeam(UUID workshopId) {
    return list(SEATED_AS + " and teamId is null", workshopId, Role.ATTENDEE);
  }

  /** Those who have left too. */
  public List<Participant> inTeam(UUID teamId) {
    return list("teamId", teamId);
  }

  /**
   * Puts these users in these teams and everyone else in none, without loading them. Returns whose
   * view that changed.
   */
  public Set<UUID> replaceTeams(UUID workshopId, Map<UUID, UUID> teamByUser, long viewSince) {
    UUID[] userIds = teamByUser.keySet().toArray(UUID[]::new);
    Set<UUID> moved = new HashSet<>(teamByUser.keySet());
    moved.addAll(
        sql.list(
            """
            with placed as (
              update participants p set team_id = n.team_id, view_since = ?
              from unnest(?, ?) as n (user_id, team_id) where p.workshop_id = ? and p.user_id = n.user_id)
            update participants set team_id = null, view_since = ?
            where workshop_id = ? and team_id is not null and user_id not in (select unnest(?))
            returning user_id
            """,
            row -> Sql.uuid(row, "user_id"),
            viewSince,
            userIds,
            teamByUser.values().toArray(UUID[]::new),
            workshopId,
            viewSince,
            workshopId,
            userIds));
    // Later changes in this transaction go on with the rows that it has loaded.
    for (Participant loaded : getSession().getManagedEntities(Participant.class)) {
      if (loaded.workshopId.equals(workshopId) && moved.contains(loaded.userId)) {
        loaded.teamId = teamByUser.get(loaded.userId);
        loaded.viewSince = viewSince;
      }
    }
    return moved;
  }

  public boolean anySeatedBesides(UUID workshopId, UUID userId) {
    return find("workshopId = ?1 and userId <> ?2 and leftAt is null", workshopId, userId)
        .firstResultOptional()
        .isPresent();
  }

  public long countSeated(UUID workshopId, Role role) {
    return count(SEATED_AS, workshopId, role);
  }
}

package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.input.SearchKeys;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.roster.file.Person;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The roster's rows. Each method needs a running transaction. */
@Singleton
final class Entries {
  /** Who may read the roster, which has people's addresses. */
  static final Set<Role> READERS = Role.INSTRUCTORS;

  private static final String PENDING =
      """
      select r.* from roster_entries r join %s p using (workshop_id, user_id)
      where workshop_id = ? and pending and left_at is null
      """
          .formatted(Participants.VIEW);

  private final Sql sql;

  Entries(Sql sql) {
    this.sql = sql;
  }

  /** How many of a file's people are new to the roster. */
  int countNew(UUID workshopId, List<Person> people) {
    return sql.list(
            """
        select count(*) from (
          select unnest(?) except select email from roster_entries where workshop_id = ?) fresh
        """,
            row -> row.getInt(1),
            column(people, Person::email),
            workshopId)
        .get(0);
  }

  /** Keeps two imports apart, without the workshop's lock, for which commands would wait. */
  void lock(UUID workshopId) {
    sql.update("select pg_advisory_xact_lock(?)", workshopId.getMostSignificantBits());
  }

  /** By address, those who are on the roster, and those who joined and were taken off. */
  Map<String, Person> known(UUID workshopId) {
    return sql
        .list(
            """
        select distinct on (email) * from (
          select email, name, role, team, tags, 1 as rank from roster_entries where workshop_id = ?
          union all
          select email, name, role, team, tags, 2 from roster_grants where workshop_id = ?) known
        order by email, rank
        """,
            Entry::person,
            workshopId,
            workshopId)
        .stream()
        .collect(Collectors.toMap(Person::email, person -> person));
  }

  /** An address that was taken off gets its participant back. Says whether anything changed. */
  boolean merge(UUID workshopId, List<Person> people) {
    int changed =
        sql.update(
            """
        insert into roster_entries as old (workshop_id, email, name, role, team, tags, pending, user_id)
        select ?, p.*, true, (
          select user_id from roster_grants g where g.workshop_id = ? and g.email = p.email
            and not exists (select from roster_entries r where (r.user_id, r.workshop_id) = (g.user_id, g.workshop_id)))
        from unnest(?, ?, ?, ?, ?) p (email, name, role, team, tags)
        on conflict (workshop_id, email) do update set (name, role, team, tags, pending)
          = (excluded.name, excluded.role, excluded.team, excluded.tags, true)
        where (old.name, old.role, old.team, old.tags)
          is distinct from (excluded.name, excluded.role, excluded.team, excluded.tags)
        """,
            workshopId,
            workshopId,
            column(people, Person::email),
            column(people, Person::name),
            column(people, person -> person.role().name()),
            column(people, Person::team),
            column(people, person -> String.join(",", person.tags())));
    return changed > 0;
  }

  int count(UUID workshopId) {
    return sql.list(
            "select count(*) from roster_entries where workshop_id = ?",
            row -> row.getInt(1),
            workshopId)
        .get(0);
  }

  List<Entry> after(UUID workshopId, Search search, long number, int count) {
    return search.scan(
        number,
        count,
        (after, step) ->
            sql.list(
                "select * from roster_entries where workshop_id = ? and %s and number > ? order by number limit ?"
                    .formatted(Search.CANDIDATE),
                Entry::read,
                workshopId,
                search.patterns(),
                after,
                step),
        Entry::number,
        entry -> search.finds(entry.person().name(), entry.person().email()));
  }

  void fillSearchKeys(@Observes SearchKeys.Round round) {
    round.fill("roster_entries", "email", "true");
  }

  Optional<Entry> find(UUID id) {
    return sql.first("select * from roster_entries where id = ?", Entry::read, id);
  }

  /** Waits for an import that is changing it, so that no change is marked as applied unseen. */
  Optional<Entry> locked(UUID id) {
    return sql.first("select * from roster_entries where id = ? for update", Entry::read, id);
  }

  boolean hasAddress(UUID workshopId, String email) {
    return sql.first(
            "select from roster_entries where workshop_id = ? and email = ?",
            row -> true,
            workshopId,
            email)
        .isPresent();
  }

  boolean hasUser(UUID workshopId, UUID userId) {
    return ofUser(workshopId, userId).isPresent();
  }

  /** Those of seated people that an import has changed, and that no other transaction holds. */
  List<Entry> pending(UUID workshopId, int count) {
    return sql.list(
        PENDING + " limit ? for update of r skip locked", Entry::read, workshopId, count);
  }

  /** Whoever holds them. */
  boolean anyPending(UUID workshopId) {
    return sql.first(PENDING + " limit 1", row -> true, workshopId).isPresent();
  }

  void applied(Entry entry, UUID userId) {
    sql.update(
        "update roster_entries set user_id = ?, pending = false where id = ?", userId, entry.id());
  }

  Optional<Entry> ofUser(UUID workshopId, UUID userId) {
    return sql.first(
        "select * from roster_entries where user_id = ? and workshop_id = ?",
        Entry::read,
        userId,
        workshopId);
  }

  /** A link is made from its entry's id, so a new id voids it, on a replica of any version. */
  Entry renew(Entry entry, boolean keepUser) {
    return sql.list(
            """
            update roster_entries set id = gen_random_uuid(),
              user_id = case when ? then user_id end, pending = pending or not ?
            where id = ? returning *
            """,
            Entry::read,
            keepUser,
            keepUser,
            entry.id())
        .get(0);
  }

  boolean remove(UUID workshopId, UUID id) {
    return sql.update("delete from roster_entries where workshop_id = ? and id = ?", workshopId, id)
        == 1;
  }

  void erasing(@Observes Erasing erasing) {
    sql.update(
        "delete from roster_entries where user_id = ? and workshop_id = ?",
        erasing.userId(),
        erasing.workshopId());
  }

  private static Object column(List<Person> people, Function<Person, @Nullable String> cell) {
    return people.stream().map(cell).toArray(String[]::new);
  }
}

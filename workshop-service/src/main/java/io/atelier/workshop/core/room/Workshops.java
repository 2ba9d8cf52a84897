package io.atelier.workshop.core.room;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Lookups;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.identity.User;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Singleton
public class Workshops implements PanacheRepositoryBase<Workshop, UUID> {
  /** One that nobody ended is over once its planned end and its last event have passed. */
  private static final String OVER_FOR =
      """
      select id from workshops w
      where coalesce(closed_at, greatest(end_time, created_at, (
          select created_at from events where workshop_id = w.id and seq = w.head_seq)))
        < now() - make_interval(days => ?)
      """;

  public static final SqlView VIEW =
      new SqlView("select id, started_at, closed_at, head_seq, blanked_at from workshops");

  private final Sql sql;
  private final Lookups lookups;

  Workshops(Sql sql, Lookups lookups) {
    this.sql = sql;
    this.lookups = lookups;
  }

  /** Deletes all that is in it, and the names of the guests who were nowhere else. */
  public void erase(Workshop workshop) {
    sql.update(
        """
        update users u set name = 'Guest' from %1$s p
        where p.workshop_id = ? and p.holder_id = u.id and %2$s
          and not exists (
            select from %1$s other where other.holder_id = u.id and other.workshop_id <> p.workshop_id)
        """
            .formatted(HeldSeats.BY_HOLDER, User.IS_GUEST),
        workshop.id);
    delete(workshop);
  }

  /** Locks those that exist and are free, without waiting, and gives them in the ids' order. */
  public List<Workshop> lockFree(Collection<UUID> ids) {
    return getSession()
        .createNativeQuery(
            "select * from workshops where id = any(?1) for no key update skip locked",
            Workshop.class)
        .setParameter(1, ids.toArray(UUID[]::new))
        .getResultList()
        .stream()
        .sorted(Comparator.comparing(workshop -> workshop.id))
        .toList();
  }

  /** Some that have been over for so many days, each held as by {@link #holdAgainstDeletion}. */
  public List<UUID> overFor(int days, int limit) {
    return sql.list(
        OVER_FOR + "limit ? for key share skip locked", row -> Sql.uuid(row, "id"), days, limit);
  }

  /** Locks it, if it has been over for so many days. */
  public Optional<Workshop> lockIfOverFor(UUID id, int days) {
    return sql.first(OVER_FOR + "and id = ? for update", row -> id, days, id).map(this::require);
  }

  /** Makes their deletion wait for the running transaction. Commands do not wait. */
  public void holdAgainstDeletion(UUID[] ids) {
    sql.update("select from workshops where id = any(?) for key share", (Object) ids);
  }

  /** Takes a code as it is stored, and needs no transaction. */
  public Optional<UUID> idWithJoinCode(String code) {
    return lookups.first(
        "select id from workshops where join_code = ?", row -> Sql.uuid(row, "id"), code);
  }

  public Workshop require(UUID id) {
    return findByIdOptional(id).orElseThrow(Workshops::notFound);
  }

  /** Also the answer to a caller without a seat, who must not learn that the workshop exists. */
  public static Refusal notFound() {
    return Ids.notFound("workshop");
  }

  public static UUID idOf(String text) {
    return Ids.of("workshop", text);
  }
}

package io.atelier.workshop.core.room;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

@Singleton
public class Workshops implements PanacheRepositoryBase<Workshop, UUID> {
  private final Sql sql;

  Workshops(Sql sql) {
    this.sql = sql;
  }

  /** Deletes all that is in it, and the names of the guests who were nowhere else. */
  public void erase(Workshop workshop) {
    sql.update(
        """
        update users u set name = 'Guest' from participants p
        where p.workshop_id = ? and p.user_id = u.id and email is null and sso_subject is null
          and not exists (
            select from participants other where other.user_id = u.id and other.id <> p.id)
        """,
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

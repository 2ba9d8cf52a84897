package io.atelier.workshop.roster;

import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Gives a freed seat's place on the roster to the seat that stays, so that its link makes no second
 * person.
 */
@Singleton
final class MergedEntries {
  private final Sql sql;
  private final Entries entries;
  private final Users users;

  MergedEntries(Sql sql, Entries entries, Users users) {
    this.sql = sql;
    this.entries = entries;
    this.users = users;
  }

  void follow(@Observes SeatsMerged merged) {
    Participant kept = merged.kept();
    Participant other = merged.other();
    // Anyone can use a guest's link, so it must not come to open a higher role.
    if (entries.hasUser(merged.workshopId(), kept.userId)
        || (kept.role != other.role && users.signedIn(kept.userId).isGuest())) {
      return;
    }
    sql.update(
        "update roster_entries set user_id = ? where workshop_id = ? and user_id = ?",
        kept.userId,
        merged.workshopId(),
        other.userId);
    sql.update(
        """
        update roster_grants g set user_id = ? where workshop_id = ? and user_id = ?
          and not exists (select from roster_grants where workshop_id = g.workshop_id and user_id = ?)
        """,
        kept.userId,
        merged.workshopId(),
        other.userId,
        kept.userId);
  }
}

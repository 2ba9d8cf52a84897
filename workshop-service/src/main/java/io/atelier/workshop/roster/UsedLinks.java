package io.atelier.workshop.roster;

import io.atelier.workshop.core.database.SqlView;

/** The seats that personal links open. */
public final class UsedLinks {
  public static final SqlView VIEW =
      new SqlView("select workshop_id, user_id from roster_entries where user_id is not null");

  private UsedLinks() {}
}

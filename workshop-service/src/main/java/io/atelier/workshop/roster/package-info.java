/** The people who are invited to a workshop, and their personal links. */
@NullMarked
@OwnsTable(
    name = "roster_entries",
    export = @Rule(by = RosterEmails.class),
    erasure = @Rule(by = Entries.class),
    copy = @Rule(skipped = "Each run has its own people."))
@OwnsTable(
    name = "roster_grants",
    export = @Rule(skipped = "It repeats what the roster and the participants say."),
    erasure = @Rule(by = Grants.class),
    copy = @Rule(skipped = "Each run has its own people."))
package io.atelier.workshop.roster;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

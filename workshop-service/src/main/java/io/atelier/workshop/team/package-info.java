/** Teams of attendees, each with a chat of its own: the workshop's breakout rooms. */
@NullMarked
@OwnsTable(
    name = "teams",
    export = @Rule(by = TeamExport.class),
    erasure = @Rule(skipped = "name is the team's own."),
    copy = @Rule(skipped = "Each run forms teams of its own people."))
@OwnsTable(
    name = "team_setups",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "Each run forms teams of its own people."))
package io.atelier.workshop.team;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

/** Work that a workshop is owed later: a deadline's end, or the event that sums many commands. */
@NullMarked
@OwnsTable(
    name = "alarms",
    export = @Rule(skipped = "It is work that is still to do."),
    erasure = @Rule(skipped = "Its keys hold ids, and no names."),
    copy = @Rule(skipped = "It is the state of a running room."))
package io.atelier.workshop.core.alarm;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

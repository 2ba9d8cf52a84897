/** The page of a deck that the whole room sees, and the instructor's pointer on it. */
@NullMarked
@OwnsTable(
    name = "current_slides",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
package io.atelier.workshop.slide;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

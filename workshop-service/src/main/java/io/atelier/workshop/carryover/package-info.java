/** Lets a guest's seats follow them when they become another user. */
@NullMarked
@OwnsTable(
    name = "earlier_guests",
    export = @Rule(skipped = "Its rows would tell which account a guest has."),
    erasure = @Rule(by = EarlierGuests.class),
    copy = @Rule(skipped = "It belongs to no workshop."))
package io.atelier.workshop.carryover;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

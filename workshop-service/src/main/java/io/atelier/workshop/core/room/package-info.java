/** A workshop and its participants: the state by which every command is judged. */
@NullMarked
@OwnsTable(
    name = "workshops",
    export = @Rule(by = WorkshopView.class),
    erasure = @Rule(skipped = "instructor_id leads only to the erased user."),
    copy = @Rule(by = Workshop.class))
@OwnsTable(
    name = "participants",
    export = @Rule(by = Participants.class),
    erasure = @Rule(by = Participant.class),
    copy = @Rule(skipped = "A copy seats only the instructor who makes it."))
// An export reads it only to find the caller's seat. Its rows would tell which account a guest has.
@OwnsTable(
    name = "held_seats",
    export = @Rule(by = Participants.class),
    erasure = @Rule(by = HeldSeats.class),
    copy = @Rule(skipped = "A copy seats only the instructor who makes it."))
package io.atelier.workshop.core.room;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

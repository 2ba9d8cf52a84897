/** Who is online, from the realtime nodes' reports, and the attendance that this leaves behind. */
@NullMarked
@OwnsTable(
    name = "realtime_nodes",
    export = @Rule(skipped = "It belongs to no workshop."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It belongs to no workshop."))
@OwnsTable(
    name = "visits",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "user_id goes when their last socket closes."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "attendance",
    export = @Rule(by = AttendanceExport.class),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "presence_versions",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
package io.atelier.workshop.presence;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

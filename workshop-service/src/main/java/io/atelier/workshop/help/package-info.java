/** The help queue: a person or a team asks, and one of the staff takes the request. */
@NullMarked
@OwnsTable(
    name = "help_requests",
    export = @Rule(by = HelpExport.class),
    erasure = @Rule(by = HelpRequests.class),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "help_queues",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
package io.atelier.workshop.help;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

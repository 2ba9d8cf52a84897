/** The way of a command, from a socket or from HTTP, to its handler and its one stored result. */
@NullMarked
@OwnsTable(
    name = "receipts",
    export = @Rule(skipped = "It serves only to answer a repeated command."),
    erasure = @Rule(skipped = "user_id stays until the receipt is swept, after a day."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.core.command;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

/** The commands that staff type in their own shells, as a channel of messages. */
@NullMarked
@OwnsTable(
    name = "terminal_feeds",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "terminal_tokens",
    export = @Rule(skipped = "It holds credentials."),
    erasure = @Rule(skipped = "user_id leads to a disabled user, whose tokens open nothing."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "terminal_lines",
    export = @Rule(skipped = "Each line is exported as a message."),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.terminal;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

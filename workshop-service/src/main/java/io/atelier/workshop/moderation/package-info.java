/** What staff do to keep a room in order, and the log of it. */
@NullMarked
@OwnsTable(
    name = "sanctions",
    export = @Rule(skipped = "It links muted people to their anonymous messages."),
    erasure = @Rule(by = Sanctions.class),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "pins",
    export = @Rule(skipped = "The pinned messages are exported as messages."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "moderation_log",
    export = @Rule(by = ModerationExport.class),
    erasure = @Rule(skipped = "actor_id and user_id lead only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.moderation;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

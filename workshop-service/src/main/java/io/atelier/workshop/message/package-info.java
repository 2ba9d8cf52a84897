/** Chat, questions and announcements. */
@NullMarked
@OwnsTable(
    name = "messages",
    export = @Rule(by = MessageExport.class),
    erasure = @Rule(by = Messages.class),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "message_readers",
    export = @Rule(by = History.class),
    erasure = @Rule(skipped = "Its keys hold ids, and no names."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.message;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

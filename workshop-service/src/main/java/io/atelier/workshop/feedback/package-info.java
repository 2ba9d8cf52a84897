/** Anonymous cards, for staff, on what worked and what did not. */
@NullMarked
@OwnsTable(
    name = "feedback_boxes",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "feedback_cards",
    export = @Rule(by = FeedbackExport.class),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "feedback_givers",
    export = @Rule(skipped = "It would tell who gave feedback."),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.feedback;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

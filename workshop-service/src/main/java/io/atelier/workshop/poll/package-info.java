/** Polls and quizzes: their ballots, their tallies, and who may see which. */
@NullMarked
@OwnsTable(
    name = "polls",
    export = @Rule(by = PollExport.class),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(by = PollEditCommands.Create.class))
@OwnsTable(
    name = "ballots",
    export = @Rule(by = PollExport.class),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.poll;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

/** Questions and answers, apart from the chat. */
@NullMarked
@OwnsTable(
    name = "question_boards",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "questions",
    export = @Rule(by = QuestionExport.class),
    erasure = @Rule(by = Questions.class),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "upvotes",
    export = @Rule(skipped = "Only their sum is shown, on the question."),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.question;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

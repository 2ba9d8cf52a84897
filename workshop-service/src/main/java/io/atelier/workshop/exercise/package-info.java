/**
 * Exercises: their text and deadline, attendees' statuses and submissions, and the staff's board.
 */
@NullMarked
@OwnsTable(
    name = "exercises",
    export = @Rule(by = ExerciseExport.class),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(by = ExerciseEditCommands.Create.class))
@OwnsTable(
    name = "exercise_stages",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(by = ExerciseLifecycle.class),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "exercise_work",
    export = @Rule(by = ExerciseExport.class),
    erasure = @Rule(skipped = "user_id leads only to the erased participant."),
    copy = @Rule(skipped = "People made it while the workshop ran."))
@OwnsTable(
    name = "exercise_comments",
    export = @Rule(by = ExerciseExport.class),
    erasure = @Rule(by = SubmissionCommands.Comment.class),
    copy = @Rule(skipped = "People made it while the workshop ran."))
package io.atelier.workshop.exercise;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

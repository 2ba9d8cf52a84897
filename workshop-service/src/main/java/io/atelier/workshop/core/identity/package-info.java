/** Users, their sign-ins, and the limit on guessing. */
@NullMarked
@OwnsTable(
    name = "users",
    export = @Rule(skipped = "Exports name people as their participant does."),
    erasure = @Rule(by = User.class),
    copy = @Rule(skipped = "It belongs to no workshop."))
@OwnsTable(
    name = "sign_ins",
    export = @Rule(skipped = "It holds credentials."),
    erasure = @Rule(by = SignIns.class),
    copy = @Rule(skipped = "It belongs to no workshop."))
@OwnsTable(
    name = "failed_attempts",
    export = @Rule(skipped = "It belongs to no workshop."),
    erasure = @Rule(skipped = "Each row expires by itself."),
    copy = @Rule(skipped = "It belongs to no workshop."))
package io.atelier.workshop.core.identity;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

/** Work that is stored with its cause and runs after the commit, outside any workshop's lock. */
@NullMarked
@OwnsTable(
    name = "jobs",
    export = @Rule(skipped = "It is work that is still to do."),
    erasure = @Rule(by = Jobs.class),
    copy = @Rule(skipped = "A copy must not repeat the original's effects."))
package io.atelier.workshop.core.job;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

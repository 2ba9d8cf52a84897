/** Each workshop's numbered events: in PostgreSQL for good, and in Redis for speed. */
@NullMarked
@OwnsTable(
    name = "events",
    export = @Rule(by = EventLog.class),
    erasure = @Rule(by = EventLog.class),
    copy = @Rule(skipped = "A copy begins its own log."))
package io.atelier.workshop.core.log;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

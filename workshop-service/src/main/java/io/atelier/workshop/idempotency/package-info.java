/** Lets a client send a request that makes something again, without making a second one. */
@NullMarked
@OwnsTable(
    name = "idempotency_keys",
    export = @Rule(skipped = "It holds only hashes and ids."),
    erasure =
        @Rule(skipped = "Each row expires by itself, and user_id leads only to the erased user."),
    copy = @Rule(skipped = "A key belongs to one request."))
package io.atelier.workshop.idempotency;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

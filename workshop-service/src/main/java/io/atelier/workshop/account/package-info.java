/**
 * Accounts: signing up and in, changing and deleting one, its API tokens, and the admin's routes.
 */
@NullMarked
@OwnsTable(
    name = "passes",
    export = @Rule(skipped = "It holds credentials."),
    erasure = @Rule(by = LinkTokens.class),
    copy = @Rule(skipped = "It belongs to no workshop."))
@OwnsTable(
    name = "known_sources",
    export = @Rule(skipped = "It belongs to no workshop."),
    erasure = @Rule(by = KnownSources.class),
    copy = @Rule(skipped = "It belongs to no workshop."))
package io.atelier.workshop.account;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

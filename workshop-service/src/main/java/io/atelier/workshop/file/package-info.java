/**
 * Immutable files in PostgreSQL, streamed in and out in chunks. Nothing here holds a thread, a
 * database connection or a workshop's lock while it waits for a client. Who may read or write a
 * file is for its owner to say.
 */
@NullMarked
@OwnsTable(
    name = "files",
    export = @Rule(skipped = "The export has each file's id and size from its resource."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(by = FileStore.class))
@OwnsTable(
    name = "file_chunks",
    export = @Rule(by = FileStore.class),
    erasure = @Rule(skipped = "A file belongs to the workshop, and has no author."),
    copy = @Rule(by = FileStore.class))
package io.atelier.workshop.file;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

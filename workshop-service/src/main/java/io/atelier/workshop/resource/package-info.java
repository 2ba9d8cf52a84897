/** What staff prepare and release to the room: snippets, links, files and decks. */
@NullMarked
@OwnsTable(
    name = "resources",
    export = @Rule(by = ResourceExport.class),
    erasure = @Rule(skipped = "It has no author, and file_name is that of an upload."),
    copy = @Rule(by = Resources.class))
package io.atelier.workshop.resource;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

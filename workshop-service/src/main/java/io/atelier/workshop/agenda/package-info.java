/** The agenda, and the cue that tells the room what to do now. */
@NullMarked
@OwnsTable(
    name = "agendas",
    export = @Rule(skipped = "It is the state of a running room."),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(skipped = "It is the state of a running room."))
@OwnsTable(
    name = "agenda_items",
    export = @Rule(by = AgendaExport.class),
    erasure = @Rule(skipped = "It names nobody."),
    copy = @Rule(by = AgendaEditCommands.Add.class))
package io.atelier.workshop.agenda;

import io.atelier.workshop.core.database.OwnsTable;
import io.atelier.workshop.core.database.OwnsTable.Rule;
import org.jspecify.annotations.NullMarked;

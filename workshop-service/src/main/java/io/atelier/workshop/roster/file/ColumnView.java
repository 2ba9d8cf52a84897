package io.atelier.workshop.roster.file;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A column of a file, as someone needs to see it to say what it holds.
 *
 * @param heading empty if it has none
 * @param examples its first few values
 */
@Schema(name = "RosterColumn")
public record ColumnView(Use use, String heading, List<String> examples) {}

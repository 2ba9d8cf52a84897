package io.atelier.workshop.export;

import java.io.IOException;
import java.io.Writer;

/**
 * Writes the blocks of the Markdown export. People's text must go through {@link Markdown} first.
 */
public final class Notes {
  private final Writer out;
  private final boolean withNames;

  /** Written before the section's first block, so that an empty section leaves nothing. */
  private String heading = "";

  Notes(Writer out, boolean withNames) {
    this.out = out;
    this.withNames = withNames;
  }

  /** Whether the caller asked for the authors' names. */
  public boolean withNames() {
    return withNames;
  }

  /** A blank one is left out. */
  public void block(String markdown) throws IOException {
    if (!markdown.isBlank()) {
      out.write((heading.isEmpty() ? "" : "## " + heading + "\n\n") + markdown + "\n\n");
      heading = "";
    }
  }

  void begin(String sectionHeading) {
    heading = sectionHeading;
  }
}

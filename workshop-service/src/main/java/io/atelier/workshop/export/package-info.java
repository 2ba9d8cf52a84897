/**
 * A workshop as Markdown notes, JSON or CSV. This package streams the files, and each feature
 * supplies its content as an {@link io.atelier.workshop.export.ExportPart}.
 */
@NullMarked
package io.atelier.workshop.export;

import org.jspecify.annotations.NullMarked;

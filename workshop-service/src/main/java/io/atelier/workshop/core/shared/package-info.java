/** Answers that are built once for all who read them. */
@NullMarked
package io.atelier.workshop.core.shared;

import org.jspecify.annotations.NullMarked;

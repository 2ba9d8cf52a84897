/** Holds today's product against what each release promised and stored. */
@NullMarked
package io.atelier.system.compatibility;

import org.jspecify.annotations.NullMarked;

/** The types of events, and how names and deleted text are taken out of stored ones. */
@NullMarked
package io.atelier.workshop.core.event;

import org.jspecify.annotations.NullMarked;

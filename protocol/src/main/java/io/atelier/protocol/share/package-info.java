/** How the services divide what is bounded among workshops, so that none can take it all. */
@NullMarked
package io.atelier.protocol.share;

import org.jspecify.annotations.NullMarked;

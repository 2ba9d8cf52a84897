/** What every other package uses: the node's settings and its control loop. */
@NullMarked
package io.atelier.realtime.runtime;

import org.jspecify.annotations.NullMarked;

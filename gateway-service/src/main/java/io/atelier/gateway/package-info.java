/** Routes each public request through the other packages, and starts and stops the process. */
@NullMarked
package io.atelier.gateway;

import org.jspecify.annotations.NullMarked;

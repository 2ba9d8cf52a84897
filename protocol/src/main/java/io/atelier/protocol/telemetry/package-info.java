/** The settings, fields and headers by which the services' logs and traces are correlated. */
@NullMarked
package io.atelier.protocol.telemetry;

import org.jspecify.annotations.NullMarked;

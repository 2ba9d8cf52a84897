/** Readiness, and closing sockets gradually at shutdown. */
@NullMarked
package io.atelier.realtime.drain;

import org.jspecify.annotations.NullMarked;

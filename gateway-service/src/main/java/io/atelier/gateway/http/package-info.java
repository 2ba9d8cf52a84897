/** What holds for every request: its route, its source, its origin, and how it is answered. */
@NullMarked
package io.atelier.gateway.http;

import org.jspecify.annotations.NullMarked;

/** Thousands of WebSocket clients on one thread, and what they measure. */
@NullMarked
package io.atelier.bench.generator;

import org.jspecify.annotations.NullMarked;

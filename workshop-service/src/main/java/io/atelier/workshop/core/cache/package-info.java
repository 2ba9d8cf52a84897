/** What is built once for many readers, and kept in memory that is bounded in bytes. */
@NullMarked
package io.atelier.workshop.core.cache;

import org.jspecify.annotations.NullMarked;

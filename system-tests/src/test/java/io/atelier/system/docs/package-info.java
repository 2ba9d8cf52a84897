/** Holds the documentation against the checkout. */
@NullMarked
package io.atelier.system.docs;

import org.jspecify.annotations.NullMarked;

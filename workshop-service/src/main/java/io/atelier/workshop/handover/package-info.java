/** Lets the admin give an instructor to a workshop that has none who can sign in. */
@NullMarked
package io.atelier.workshop.handover;

import org.jspecify.annotations.NullMarked;

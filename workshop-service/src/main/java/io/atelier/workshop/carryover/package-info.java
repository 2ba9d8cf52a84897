/** Lets a guest's seats follow them when they become another user. */
@NullMarked
package io.atelier.workshop.carryover;

import org.jspecify.annotations.NullMarked;

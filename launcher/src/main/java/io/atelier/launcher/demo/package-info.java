/** A prepared workshop with simulated attendees, made through the public API alone. */
@NullMarked
package io.atelier.launcher.demo;

import org.jspecify.annotations.NullMarked;

/** The types that every service and every client share: roles, audiences, errors and frames. */
@NullMarked
package io.atelier.protocol;

import org.jspecify.annotations.NullMarked;

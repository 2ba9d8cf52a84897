/** Finishes the OpenAPI document when the service is built. */
@NullMarked
package io.atelier.workshop.openapi;

import org.jspecify.annotations.NullMarked;

/**
 * The marks on the protocol's records, from which asyncapi.yaml and the client's types are made.
 */
@NullMarked
package io.atelier.protocol.schema;

import org.jspecify.annotations.NullMarked;

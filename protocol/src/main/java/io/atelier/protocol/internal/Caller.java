package io.atelier.protocol.internal;

import org.jspecify.annotations.Nullable;

/**
 * Who made a request, as the gateway has established it.
 *
 * @param identity absent where the request had no valid token
 * @param address the client's network address, for limits on callers who have not signed in
 */
public record Caller(@Nullable Identity identity, String address) {}

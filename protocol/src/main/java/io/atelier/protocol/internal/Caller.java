package io.atelier.protocol.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request, as the gateway has established it.
 *
 * @param identity absent where the request had no valid token
 * @param address the client's network address, for limits on callers who have not signed in
 * @param formerUserIds users who were signed in on this browser before, so that a ban outlasts that
 */
public record Caller(@Nullable Identity identity, String address, List<String> formerUserIds) {
  public Caller(@Nullable Identity identity, String address) {
    this(identity, address, List.of());
  }
}

package io.atelier.protocol.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request, as the gateway has established it.
 *
 * @param identity absent where the request had no valid token
 * @param address the client's network address, for limits on callers who have not signed in
 * @param formerUserIds users who have been signed in on this browser, so that a ban outlasts that
 * @param browserId a secret that the browser got when a password was last given rightly in it
 */
public record Caller(
    @Nullable Identity identity,
    String address,
    List<String> formerUserIds,
    @Nullable String browserId) {
  public Caller(@Nullable Identity identity, String address) {
    this(identity, address, List.of());
  }

  public Caller(@Nullable Identity identity, String address, List<String> formerUserIds) {
    this(identity, address, formerUserIds, null);
  }
}

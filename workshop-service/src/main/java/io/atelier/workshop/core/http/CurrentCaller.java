package io.atelier.workshop.core.http;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.Identity;
import io.netty.util.NetUtil;
import jakarta.enterprise.context.RequestScoped;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Who the gateway says is making this request. */
@RequestScoped
public class CurrentCaller {
  private Caller caller = new Caller(null, "");

  void set(Caller caller) {
    this.caller = caller;
  }

  /** Refuses a caller who is not signed in. */
  public UUID userId() {
    return optionalUserId().orElseThrow(CurrentCaller::signInFirst);
  }

  /** Refuses a caller who is not signed in. */
  public UUID signInId() {
    return identity()
        .map(identity -> UUID.fromString(identity.signInId()))
        .orElseThrow(CurrentCaller::signInFirst);
  }

  public Optional<UUID> optionalUserId() {
    return identity().map(identity -> UUID.fromString(identity.userId()));
  }

  /** A whole class may share it. An IPv6 host picks its own addresses, so there it is the /64. */
  public String network() {
    return networkOf(caller.address());
  }

  static String networkOf(String written) {
    byte[] address = NetUtil.createByteArrayFromIpAddressString(written);
    return address != null && address.length == 16
        ? HexFormat.of().formatHex(address, 0, 8)
        : written;
  }

  /** As {@link Caller#browserId}. */
  public Optional<String> browserId() {
    return Optional.ofNullable(caller.browserId());
  }

  /** Those who have been signed in on this browser. */
  public List<UUID> formerUserIds() {
    return caller.formerUserIds().stream().map(UUID::fromString).toList();
  }

  private Optional<Identity> identity() {
    return Optional.ofNullable(caller.identity());
  }

  public static Refusal signInFirst() {
    return new Refusal(new Reasons.SignInRequired());
  }
}

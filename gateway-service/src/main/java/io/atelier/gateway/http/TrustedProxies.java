package io.atelier.gateway.http;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.telemetry.RequestTracer;
import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out who sent a request, believing forwarded headers only from the configured proxies. */
final class TrustedProxies {
  private static final Pattern REQUEST_ID = Pattern.compile("[\\w.-]{8,64}");
  private static final Pattern WITH_PORT = Pattern.compile("([\\d.]+|\\[.+]):\\d+");

  private final List<IpSubnetFilterRule> networks;

  TrustedProxies(List<String> networks) {
    this.networks = networks.stream().map(String::strip).map(TrustedProxies::network).toList();
  }

  private static IpSubnetFilterRule network(String text) {
    String advice =
        "Set ATELIER_TRUSTED_PROXIES to IP addresses or networks like 10.0.0.0/8, not " + text;
    String[] parts = text.split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (address == null) {
      throw new IllegalStateException(advice);
    }
    try {
      int bits =
          parts.length == 2 ? Integer.parseInt(parts[1]) : address.getAddress().length * Byte.SIZE;
      return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(advice, e);
    }
  }

  RequestSource sourceOf(InetAddress peer, boolean secure, MultiMap headers) {
    String host = requireNonNullElse(headers.get(HttpHeaders.HOST), "");
    if (!trusts(peer)) {
      return new RequestSource(
          NetUtil.toAddressString(peer), host, secure, RequestTracer.newRequestId(), null);
    }
    String requestId = requireNonNullElse(headers.get(Routes.REQUEST_ID_HEADER), "");
    return new RequestSource(
        NetUtil.toAddressString(clientBehind(peer, headers)),
        first(headers, "X-Forwarded-Host").orElse(host),
        first(headers, "X-Forwarded-Proto").map("https"::equalsIgnoreCase).orElse(secure),
        REQUEST_ID.matcher(requestId).matches() ? requestId : RequestTracer.newRequestId(),
        headers.get(RequestTracer.TRACE_PARENT_HEADER));
  }

  /**
   * Each proxy appends its own peer, so entries before the last untrusted address may be forged.
   */
  private InetAddress clientBehind(InetAddress proxy, MultiMap headers) {
    String[] forwardedFor = String.join(",", headers.getAll("X-Forwarded-For")).split(",", -1);
    InetAddress client = proxy;
    for (int i = forwardedFor.length - 1; i >= 0 && trusts(client); i--) {
      String entry = forwardedFor[i].strip();
      Matcher withPort = WITH_PORT.matcher(entry);
      InetAddress address =
          NetUtil.createInetAddressFromIpAddressString(
              withPort.matches() ? withPort.group(1) : entry);
      if (address == null) {
        break;
      }
      client = address;
    }
    return client;
  }

  private boolean trusts(InetAddress address) {
    var socket = new InetSocketAddress(address, 0);
    return networks.stream().anyMatch(network -> network.matches(socket));
  }

  private static Optional<String> first(MultiMap headers, String name) {
    return Optional.ofNullable(headers.get(name)).map(value -> value.split(",", 2)[0].strip());
  }
}

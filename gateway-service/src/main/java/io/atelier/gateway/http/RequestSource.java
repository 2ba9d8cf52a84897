package io.atelier.gateway.http;

import org.jspecify.annotations.Nullable;

/**
 * A request as it left the client, before any trusted proxy.
 *
 * @param host the host and port that the client asked for
 * @param secure whether the client used TLS
 * @param requestId the proxy's name for the request, or else a new one
 * @param traceParent the proxy's span, if it has one
 */
public record RequestSource(
    String address, String host, boolean secure, String requestId, @Nullable String traceParent) {}

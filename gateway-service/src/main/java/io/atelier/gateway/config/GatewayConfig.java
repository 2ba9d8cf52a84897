package io.atelier.gateway.config;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Every setting. The required ones are Optional so that their readers can word the error. */
@ConfigMapping(prefix = "atelier")
public interface GatewayConfig {
  /** Signs what the gateway tells the inner services about a caller. Required. */
  Optional<String> identityKey();

  /** Opens the inner services' internal routes. Required. */
  Optional<String> serviceToken();

  /** The replicas of workshop-service. Required. */
  Optional<String> workshopService();

  /** The replicas of realtime-service. Required. */
  Optional<String> realtimeService();

  /** The address that people use, with the path prefix if there is one. */
  Optional<String> publicUrl();

  /** The origins of other front ends that may call the API from a browser. */
  Optional<List<String>> corsOrigins();

  /** The addresses and networks whose X-Forwarded headers are believed. */
  Optional<List<String>> trustedProxies();

  /** The time over which a stopping gateway closes its sockets. */
  @WithDefault("10s")
  Duration drainWindow();

  /** How long a stopping gateway goes on serving while unready. */
  @WithDefault("1500ms")
  Duration shutdownDelay();

  /** How long a token's lookup is reused, and so how long a sign-in can outlive its end. */
  @WithDefault("3s")
  Duration signInCache();

  Limits limits();

  Timeouts timeouts();

  /** What one gateway takes on. */
  interface Limits {
    /** Open WebSockets. Each needs two file descriptors. */
    @WithDefault("20000")
    int gatewaySockets();

    /** Requests in progress, upgrades included. */
    @WithDefault("4096")
    int gatewayRequests();

    /** Those of one person who is signed in. */
    @WithDefault("128")
    int requestsPerPerson();

    /** The body of any request but an upload. */
    @WithDefault("1M")
    MemorySize bodySize();

    /** The body of an upload. */
    @WithDefault("51M")
    MemorySize uploadSize();

    /** All the request bodies held in memory at one time. */
    @WithDefault("64M")
    MemorySize bufferedBodies();

    /** Tokens whose lookup is remembered. */
    @WithDefault("50000")
    int cachedSignIns();
  }

  /** How long the gateway waits. */
  interface Timeouts {
    /** For a connection to a replica. */
    @WithDefault("2s")
    Duration connect();

    /** For a replica to begin its answer, once it has the whole request. */
    @WithDefault("20s")
    Duration upstream();

    /** For a client to send the whole of a body that is not an upload. */
    @WithDefault("30s")
    Duration body();

    /** For a socket's client to start reading again. */
    @WithDefault("30s")
    Duration stalledSocket();

    /**
     * For any byte from realtime-service on a socket. Keep it above that service's ping interval.
     */
    @WithDefault("75s")
    Duration silentSocket();
  }
}

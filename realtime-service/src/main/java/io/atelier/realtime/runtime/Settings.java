package io.atelier.realtime.runtime;

import io.atelier.protocol.Json;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The node's settings: {@code atelier.drain-window} is ATELIER_DRAIN_WINDOW, and so on. */
@ConfigMapping(prefix = "atelier")
public interface Settings {
  /** Verifies the JWT in which the gateway names the caller. */
  Optional<String> identityKey();

  /** Proves one service to another. */
  Optional<String> serviceToken();

  /** Where workshop-service's replicas are, as {@link ReplicaAddresses} reads it. */
  Optional<String> workshopService();

  /** Redis, or its sentinels separated by commas. */
  Optional<String> redisUrl();

  /** The time over which a stopping node closes its sockets. */
  @WithDefault("10s")
  Duration drainWindow();

  /** How long a stopping node is unready before it closes any socket, so that gateways notice. */
  @WithDefault("1500ms")
  Duration shutdownDelay();

  /** How often a socket is pinged. One that sends nothing from one ping to the next is dropped. */
  @WithDefault("25s")
  Duration pingInterval();

  /** Whether a client's offer of permessage-deflate is accepted. */
  @WithDefault("true")
  boolean compression();

  /** Frames up to this size go as they are. */
  @WithDefault("512")
  MemorySize compressionThreshold();

  Limits limits();

  /** Each bound that a client or a crowd can reach. */
  interface Limits {
    /** Sockets and handshakes on this node. */
    @WithDefault("15000")
    int socketsPerNode();

    /** One person's sockets, in all workshops and on all nodes. */
    @WithDefault("10")
    int socketsPerPerson();

    /** A client's message, in one frame or several. It fits the longest chat, fully escaped. */
    @WithDefault("128K")
    MemorySize frameSize();

    /** How deep a command's objects and arrays may nest. */
    @WithDefault("" + Json.DEFAULT_MAX_DEPTH)
    int jsonDepth();

    /** Frames of any kind that one socket may keep sending. */
    @WithDefault("200")
    int framesPerSecond();

    /** Frames that one socket may send at once. */
    @WithDefault("1000")
    int frameBurst();

    /** One socket's commands that await their answer. */
    @WithDefault("256")
    int commandsInFlight();

    /** The memory of all the commands on this node that await their answer. */
    @WithDefault("32M")
    MemorySize commandMemory();

    /** What may wait to be written to one socket, a snapshot aside. */
    @WithDefault("1M")
    MemorySize socketQueue();

    /** The snapshots that this node has not finished writing. One room may have an eighth. */
    @WithDefault("64M")
    MemorySize snapshotMemory();

    /** The newest events that one hub keeps, to serve resumes without asking. */
    @WithDefault("4M")
    MemorySize hubBuffer();

    /** The same for all hubs together, shared equally once it binds. */
    @WithDefault("64M")
    MemorySize nodeBuffer();
  }
}

/**
 * A room's ordering, fan-out, replay and command batching, free of sockets and frameworks.
 *
 * <p>A {@link io.atelier.realtime.hub.Hub} and its parts belong to the node's one control loop.
 * Each event loop has a {@code SocketShard} of the room, which with its subscribers belongs to that
 * loop. The two sides only hand each other tasks, which run in the order given, so nothing is
 * locked.
 */
@NullMarked
package io.atelier.realtime.hub;

import org.jspecify.annotations.NullMarked;

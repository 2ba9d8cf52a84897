package io.atelier.gateway.tunnel;

/** Why a tunnel ended. */
enum CloseReason {
  CLIENT_CLOSED,
  UPSTREAM_CLOSED,
  /** realtime-service went away, or fell silent, without a close frame. */
  UPSTREAM_LOST,
  /** The client stopped reading. */
  STALLED,
  DRAINED
}

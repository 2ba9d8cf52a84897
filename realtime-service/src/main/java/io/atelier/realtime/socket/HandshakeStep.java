package io.atelier.realtime.socket;

import io.vertx.core.Future;

/**
 * One rule for who gets a socket. Every bean of this type is asked in turn, the highest {@code
 * Priority} first, on the socket's event loop.
 */
public interface HandshakeStep {
  /** Steps above this priority run before the caller is known, and those below it after. */
  int AUTHENTICATION = 3000;

  /** Steps below this priority run only for a participant of the workshop. */
  int ADMISSION = 1000;

  /**
   * Must not block; the future may end on any thread. To say no, throw or fail with a {@link
   * Refusal}, which becomes a problem document, or with a {@link Dismissal}.
   */
  Future<Void> apply(Handshake handshake);
}

package io.atelier.realtime.socket;

import io.atelier.protocol.CloseCode;

/**
 * Refuses a handshake by accepting the socket and closing it at once, since a browser can read a
 * close code but not the status of a refused handshake.
 */
public final class Dismissal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final CloseCode code;

  public Dismissal(CloseCode code) {
    super(code.reason(), null, false, false);
    this.code = code;
  }

  CloseCode code() {
    return code;
  }
}

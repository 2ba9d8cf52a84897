package io.atelier.realtime.socket;

import io.quarkus.websockets.next.InboundProcessingMode;
import io.quarkus.websockets.next.OnError;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.OnTextMessage;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.core.http.HttpClosedException;

/**
 * A workshop's socket. Each callback runs to its end on the socket's event loop, so they keep their
 * order without the queue that the serial mode would give every socket.
 */
@WebSocket(
    path = "/api/v1/workshops/{id}/ws",
    inboundProcessingMode = InboundProcessingMode.CONCURRENT)
public class RoomEndpoint {
  @OnOpen
  @NonBlocking
  void open(WebSocketConnection connection) {
    connection.userData().remove(UpgradeCheck.ON_OPEN).run();
  }

  @OnTextMessage
  @NonBlocking
  void receive(String text, WebSocketConnection connection) {
    Session session = connection.userData().get(UpgradeCheck.SESSION);
    if (session != null) {
      session.receive(text);
    }
  }

  /**
   * {@link SocketConnection} does the closing handshake, so to the framework every end looks
   * abrupt.
   */
  @OnError
  @NonBlocking
  void ended(HttpClosedException expected) {}
}

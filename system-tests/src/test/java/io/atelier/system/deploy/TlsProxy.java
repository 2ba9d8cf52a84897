package io.atelier.system.deploy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Ends TLS in front of a server on loopback, as a provider of managed Redis does. */
final class TlsProxy implements AutoCloseable {
  private final ServerSocket listener;

  TlsProxy(Certificate certificate, int serverPort) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    listener =
        certificate.serverContext().getServerSocketFactory().createServerSocket(0, 0, loopback);
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket server = new Socket(loopback, serverPort);
            copy(client, server);
            copy(server, client);
          }
        });
  }

  private interface Work {
    void run() throws IOException;
  }

  int port() {
    return listener.getLocalPort();
  }

  private static void copy(Socket from, Socket to) {
    inBackground(
        () -> {
          try (from;
              to) {
            from.getInputStream().transferTo(to.getOutputStream());
          }
        });
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException ignored) {
                // A socket was closed, which is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}

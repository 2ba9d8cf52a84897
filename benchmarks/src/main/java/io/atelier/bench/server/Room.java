package io.atelier.bench.server;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.Target;
import java.util.List;

/** One room of a running server: what one socket sends there comes to all. */
public interface Room extends AutoCloseable {
  String name();

  Target target(int client);

  /** What to send so that everyone gets the stamp, in a frame of about 400 bytes. */
  String message(String stamp);

  /** Those whose time and memory count as the server's. */
  List<ProcessHandle> processes();

  /** Sees each message that has no stamp, for a protocol that needs answers. */
  default void onUnstampedMessage(Client client, MessageView text) {}

  @Override
  void close();
}

package io.atelier.realtime.socket;

import io.atelier.protocol.CloseCode;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.atelier.protocol.internal.Identity;
import io.atelier.realtime.hub.LoopExecutor;
import java.util.UUID;

/** One open socket and its commands in flight. Its state belongs to the socket's event loop. */
public final class Session {
  private final String workshopId;
  private final Identity identity;
  private final String connectionId = UUID.randomUUID().toString();
  private final SocketConnection connection;
  private final CommandPipeline commands;
  private long commandsBegun;
  private int commandsInFlight;
  private boolean retiring;

  Session(
      String workshopId, Identity identity, SocketConnection connection, CommandPipeline commands) {
    this.workshopId = workshopId;
    this.identity = identity;
    this.connection = connection;
    this.commands = commands;
  }

  public String workshopId() {
    return workshopId;
  }

  public Identity identity() {
    return identity;
  }

  /** For {@link CommandStep}s, which run on the socket's event loop. */
  public int commandsInFlight() {
    return commandsInFlight;
  }

  /** Safe on any thread. */
  public void close(CloseCode code) {
    loop().execute(() -> connection.close(code));
  }

  /** Takes no more commands, and closes with 1012 once those in flight are answered. Any thread. */
  public void retire() {
    loop()
        .execute(
            () -> {
              retiring = true;
              closeIfRetired();
            });
  }

  String connectionId() {
    return connectionId;
  }

  LoopExecutor loop() {
    return connection.loop();
  }

  long queuedBytes() {
    return connection.queuedBytes();
  }

  void receive(String text) {
    commands.handle(this, text);
  }

  void write(byte[] frame) {
    connection.write(frame);
  }

  Forwarded beginCommand(String text) {
    if (retiring) {
      throw new Refusal(new Reasons.NodeDraining());
    }
    commandsInFlight++;
    return new Forwarded(identity.userId(), connectionId, ++commandsBegun, text);
  }

  void endCommand() {
    commandsInFlight--;
    closeIfRetired();
  }

  private void closeIfRetired() {
    if (retiring && commandsInFlight == 0) {
      connection.close(CloseCode.RESTARTING);
    }
  }
}

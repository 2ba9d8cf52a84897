package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Waits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Someone else's server, in the foreground on a loopback port. */
final class Daemon implements AutoCloseable {
  private final Process process;

  /** Returns once the port is open. */
  Daemon(Path folder, int port, List<String> command) throws IOException {
    Path log = Files.createTempFile(folder, "daemon-", ".log");
    ProcessBuilder builder = new ProcessBuilder("env", "PATH=" + Shell.PATH);
    builder.command().addAll(command);
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    Waits.eventually(command + " to listen").until(() -> !process.isAlive() || listens(port));
    assertThat(process.isAlive())
        .as("%s runs, having said:%n%s", command, Files.readString(log))
        .isTrue();
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    process.destroy();
    Waits.eventually("the server to stop").until(() -> !process.isAlive());
  }
}

package io.atelier.bench.server;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.Target;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Another WebSocket server, on the server's core. None of them stores or authenticates anything.
 */
public final class PeerServer implements Room {
  private static final int FRAME_BYTES = 400;
  private static final Path SOURCES = Machine.ROOT.resolve("benchmarks/peers");
  private static final Path TOOLS = Machine.ROOT.resolve("target/tools");

  private final String name;
  private final Path folder;
  private final List<ProcessHandle> processes = new ArrayList<>();
  private @Nullable RedisServer redis;
  private boolean speaksSocketIo;
  private int port;

  private PeerServer(String name) {
    this.name = name;
    folder = Machine.emptyFolder("peer");
    Machine.pinGenerator(Machine.SERVER_CORE);
  }

  public static PeerServer bun() {
    return new PeerServer("Bun").startBun();
  }

  public static PeerServer bunBehindNginx() {
    PeerServer peer = new PeerServer("Bun behind nginx").startBun();
    return peer.startNginx(
        "",
        "",
        """
        proxy_pass http://127.0.0.1:%d;
        proxy_http_version 1.1;
        proxy_set_header Upgrade $http_upgrade;
        proxy_set_header Connection upgrade;
        proxy_buffering off;
        proxy_read_timeout 1h;
        """
            .formatted(peer.port));
  }

  public static PeerServer nchan() {
    PeerServer peer = new PeerServer("Nchan with Redis");
    return peer.startNginx(
        "load_module " + TOOLS.resolve("usr/lib/nginx/modules/ngx_nchan_module.so") + ";",
        "upstream store { nchan_redis_server " + peer.startRedis() + "; }",
        "nchan_pubsub websocket; nchan_channel_id room; nchan_redis_pass store; nchan_subscriber_first_message newest;");
  }

  public static PeerServer socketIo() {
    PeerServer peer = new PeerServer("Socket.IO with Redis streams");
    peer.speaksSocketIo = true;
    String redisUrl = peer.startRedis();
    return peer.listen(
        Ports.free(), Map.of("REDIS_URL", redisUrl), "node", SOURCES.resolve("socket-io.js"));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Target target(int client) {
    return new Target(
        port, speaksSocketIo ? "/socket.io/?EIO=4&transport=websocket" : "/", List.of());
  }

  @Override
  public String message(String stamp) {
    String padding = "x".repeat(FRAME_BYTES - stamp.length() - (speaksSocketIo ? 18 : 4));
    return speaksSocketIo ? "42[\"chat\",\"" + stamp + padding + "\"]" : stamp + padding;
  }

  /** Engine.IO's opening, and its ping. */
  @Override
  public void onUnstampedMessage(Client client, MessageView text) {
    if (speaksSocketIo && text.toString().startsWith("0")) {
      client.send("40");
    } else if (speaksSocketIo && text.toString().equals("2")) {
      client.send("3");
    }
  }

  @Override
  public List<ProcessHandle> processes() {
    return processes;
  }

  @Override
  public void close() {
    processes.forEach(Processes::killTree);
    if (redis != null) {
      redis.discard();
    }
  }

  private PeerServer startBun() {
    return listen(
        Ports.free(),
        Map.of(),
        SOURCES.resolve("node_modules/.bin/bun"),
        SOURCES.resolve("bun.js"));
  }

  private PeerServer startNginx(String modules, String upstream, String location) {
    int front = Ports.free();
    String settings =
        Machine.read(SOURCES.resolve("nginx.conf"))
            .replace("PORT", Integer.toString(front))
            .replace("LOCATION", location)
            .replace("UPSTREAM", upstream)
            .replace("MODULES", modules);
    try {
      Files.writeString(folder.resolve("nginx.conf"), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return listen(
        front,
        Map.of(),
        TOOLS.resolve("usr/sbin/nginx"),
        "-e",
        "stderr",
        "-p",
        folder,
        "-c",
        "nginx.conf");
  }

  /** The same Redis that Atelier's local stack has. */
  private String startRedis() {
    RedisServer started = RedisServer.throwaway();
    redis = started;
    Machine.pin(started.pid(), Machine.SERVER_CORE);
    processes.add(ProcessHandle.of(started.pid()).orElseThrow());
    return started.url();
  }

  private PeerServer listen(int newPort, Map<String, String> settings, Object... command) {
    port = newPort;
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("PORT", Integer.toString(port));
    Process server = Machine.start(Machine.SERVER_CORE, folder, environment, command);
    processes.add(server.toHandle());
    Machine.await(name, server, () -> !Ports.isFree(InetAddress.getLoopbackAddress(), port));
    // Nchan listens before it has reached Redis.
    LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    return this;
  }
}

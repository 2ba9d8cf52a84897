package io.atelier.realtime.socket;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.internal.Identity;
import io.atelier.realtime.hub.FrameCompressor;
import io.atelier.realtime.hub.Ticket;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request for a socket, on its way through the {@link HandshakeStep}s. */
public final class Handshake {
  private final HttpServerRequest request;
  private final String workshopId;
  private final @Nullable FrameCompressor compressor;
  private final List<Runnable> releases = new ArrayList<>();
  private @Nullable Identity identity;
  private @Nullable Ticket ticket;

  Handshake(HttpServerRequest request, String workshopId, @Nullable FrameCompressor compressor) {
    this.compressor = compressor;
    this.request = request;
    this.workshopId = workshopId;
  }

  public HttpServerRequest request() {
    return request;
  }

  /** As the client wrote it: only admission shows that there is such a workshop. */
  public String workshopId() {
    return workshopId;
  }

  /** Null unless the socket will use compression. */
  public @Nullable FrameCompressor compressor() {
    return compressor;
  }

  public Identity identity() {
    return requireNonNull(identity, "This step must come after authentication");
  }

  public void authenticated(Identity caller) {
    identity = caller;
  }

  public Ticket ticket() {
    return requireNonNull(ticket, "This step must come after admission");
  }

  public void admitted(Ticket given) {
    ticket = given;
    onRelease(given.lease()::release);
  }

  /**
   * Has the task run once, on the socket's event loop, when the handshake is refused or its socket
   * ends. It is kept that long, so it should not hold on to this handshake.
   */
  public void onRelease(Runnable task) {
    releases.add(task);
  }

  /** What undoes the steps taken so far, without the request's or the snapshot's memory. */
  Runnable release() {
    List<Runnable> tasks = List.copyOf(releases);
    return () -> tasks.forEach(Runnable::run);
  }
}

package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.internal.LoggedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link LoggedEvent}, encoded once, and compressed once, for every socket that will get it. */
final class EncodedEvent {
  private static final int OVERHEAD_BYTES = 200;

  private final long seq;
  private final Audience audience;
  private final byte[] frame;
  private final Set<String> viewChanges;
  private final long timestampMs;

  /** Guarded by this, since every event loop may ask. */
  private byte @Nullable [] deflated;

  private EncodedEvent(LoggedEvent logged) {
    seq = logged.seq();
    audience = logged.audience();
    frame = Frames.text(logged.frame());
    viewChanges = requireNonNullElse(logged.viewChanges(), Set.of());
    timestampMs = logged.timestampMs();
  }

  static EncodedEvent of(LoggedEvent logged) {
    return new EncodedEvent(logged);
  }

  long seq() {
    return seq;
  }

  Audience audience() {
    return audience;
  }

  Set<String> viewChanges() {
    return viewChanges;
  }

  long timestampMs() {
    return timestampMs;
  }

  /** For a socket with this {@link SocketOutput#compressor}. */
  byte[] frame(@Nullable FrameCompressor compressor) {
    return compressor == null ? frame : deflated(compressor);
  }

  /** About how much memory it holds, without a compressed copy. */
  int weightBytes() {
    return frame.length + OVERHEAD_BYTES;
  }

  /** The first of the events that fit in the given bytes, and at least one if there is any. */
  static List<EncodedEvent> firstOf(Iterable<EncodedEvent> events, int maxBytes) {
    List<EncodedEvent> taken = new ArrayList<>();
    long bytes = 0;
    for (EncodedEvent event : events) {
      bytes += event.frame.length;
      if (bytes > maxBytes && !taken.isEmpty()) {
        break;
      }
      taken.add(event);
    }
    return taken;
  }

  private synchronized byte[] deflated(FrameCompressor compressor) {
    if (deflated == null) {
      deflated = compressor.apply(frame);
    }
    return deflated;
  }
}

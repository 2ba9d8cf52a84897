package io.atelier.realtime.hub;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Events as one array, made once for plain sockets and once for those that compress. */
final class EventBatch {
  private final List<EncodedEvent> events;
  private byte @Nullable [] plain;
  private byte @Nullable [] deflated;

  EventBatch(List<EncodedEvent> events) {
    this.events = events;
  }

  int size() {
    return events.size();
  }

  void writeTo(SocketOutput output) {
    FrameCompressor compressor = output.compressor();
    if (compressor == null) {
      plain = plain == null ? join(null) : plain;
      output.writeAsIs(plain);
    } else {
      deflated = deflated == null ? join(compressor) : deflated;
      output.writeAsIs(deflated);
    }
  }

  private byte[] join(@Nullable FrameCompressor compressor) {
    return Frames.join(events.stream().map(event -> event.frame(compressor)).toList());
  }
}

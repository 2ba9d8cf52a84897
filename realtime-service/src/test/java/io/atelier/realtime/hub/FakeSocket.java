package io.atelier.realtime.hub;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.CloseCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Identity;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A socket in a {@link Simulation}, which keeps what is written to it. */
final class FakeSocket implements SocketOutput {
  final String userId;
  final List<byte[]> writes = new ArrayList<>();
  @Nullable CloseCode closedWith;
  @Nullable Refusal refusal;

  /** False for a reader that leaves its snapshot in the queue. */
  boolean takesSnapshots = true;

  private final LoopExecutor loop;
  private @Nullable Subscriber subscriber;
  private boolean congested;

  FakeSocket(String userId, LoopExecutor loop) {
    this.userId = userId;
    this.loop = loop;
  }

  Subscriber open(Identity identity, Ticket ticket) {
    subscriber = new Subscriber(identity, "connection of " + userId, loop, this, ticket);
    return subscriber;
  }

  boolean isOpen() {
    return subscriber != null;
  }

  void setCongested(boolean now) {
    congested = now;
    if (!now && subscriber != null) {
      loop.execute(subscriber::drained);
    }
  }

  void forget() {
    writes.clear();
  }

  List<JsonNode> frames() {
    List<JsonNode> frames = new ArrayList<>();
    for (byte[] write : writes) {
      ByteBuffer bytes = ByteBuffer.wrap(write);
      while (bytes.hasRemaining()) {
        int length = bytes.getShort() & 0x7f;
        if (length >= 126) {
          length = length == 126 ? bytes.getChar() : Math.toIntExact(bytes.getLong());
        }
        byte[] payload = new byte[length];
        bytes.get(payload);
        frames.add(Json.read(payload, JsonNode.class));
      }
    }
    return frames;
  }

  /** Each frame but the signals, as its type and {@code seq}. */
  List<String> sequencedFrames() {
    return frames().stream()
        .filter(frame -> frame.has("seq"))
        .map(frame -> frame.get("type").asText() + " " + frame.get("seq"))
        .toList();
  }

  /** Each signal as its type, its count and the ids of its users. */
  List<String> signals() {
    return frames().stream()
        .filter(frame -> !frame.has("seq"))
        .map(
            frame ->
                "%s %s %s"
                    .formatted(
                        frame.get("type").asText(),
                        frame.at("/payload/count"),
                        frame.findValuesAsText("user_id")))
        .toList();
  }

  @Override
  public void write(byte[] frames) {
    if (closedWith == null) {
      writes.add(frames);
    }
  }

  @Override
  public void writeSnapshot(FirstFrame frame, Runnable onDone) {
    write(Frames.join(frame.pieces()));
    if (takesSnapshots) {
      onDone.run();
    }
  }

  @Override
  public boolean isCongested() {
    return congested || closedWith != null;
  }

  @Override
  public void close(CloseCode code) {
    if (closedWith == null) {
      closedWith = code;
    }
  }

  @Override
  public void writeAsIs(byte[] frames) {
    write(frames);
  }

  @Override
  public FrameCompressor compressor() {
    return null;
  }
}

package io.atelier.realtime.socket;

import io.atelier.realtime.hub.FrameCompressor;
import io.atelier.realtime.runtime.Settings;
import io.netty.channel.WriteBufferWaterMark;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every socket's {@link SocketConnection} and {@link FrameValidator} share.
 *
 * @param congestion between these marks replays and signals wait for a socket
 * @param compressor null where compression is off
 */
record SocketOptions(
    long maxQueuedBytes,
    WriteBufferWaterMark congestion,
    Duration pingInterval,
    int maxMessageBytes,
    int framesPerSecond,
    int frameBurst,
    @Nullable FrameCompressor compressor) {
  private static final int CONGESTED_BYTES = 64 << 10;

  static SocketOptions of(Settings settings) {
    Settings.Limits limits = settings.limits();
    long maxQueuedBytes = limits.socketQueue().asLongValue();
    int high = (int) Math.min(CONGESTED_BYTES, maxQueuedBytes / 4);
    return new SocketOptions(
        maxQueuedBytes,
        new WriteBufferWaterMark(high / 2, high),
        settings.pingInterval(),
        Math.toIntExact(limits.frameSize().asLongValue()),
        limits.framesPerSecond(),
        limits.frameBurst(),
        settings.compression()
            ? new FrameCompressor(Math.toIntExact(settings.compressionThreshold().asLongValue()))
            : null);
  }
}

package io.atelier.bench.generator;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Checks, at a constant cost for each delivery, that a room's sockets all got every message once
 * and in one order. The first socket's messages are checked one by one. Every other must match its
 * count, and a hash that depends on the order.
 */
public final class DeliveryChecker {
  private final int[] counts;
  private final long[] hashes;
  private final int[] lastBySender;
  private final BitSet seen = new BitSet();
  private boolean repeated;
  private boolean reordered;

  /** Message N is sent by sender N modulo their number. */
  public DeliveryChecker(int sockets, int senders) {
    counts = new int[sockets];
    hashes = new long[sockets];
    lastBySender = new int[senders];
  }

  public void record(int socket, int number) {
    counts[socket]++;
    hashes[socket] = hashes[socket] * 1_000_003 + number + 1;
    if (socket == 0) {
      repeated |= seen.get(number);
      reordered |= number < lastBySender[number % lastBySender.length];
      seen.set(number);
      lastBySender[number % lastBySender.length] = number;
    }
  }

  /** What went wrong, once so many messages should have arrived. */
  public Optional<String> fault(int sent) {
    if (repeated || IntStream.of(counts).anyMatch(count -> count > sent)) {
      return Optional.of("repeated");
    }
    if (IntStream.of(counts).anyMatch(count -> count < sent)) {
      return Optional.of("missing");
    }
    return reordered || LongStream.of(hashes).anyMatch(hash -> hash != hashes[0])
        ? Optional.of("reordered")
        : Optional.empty();
  }
}

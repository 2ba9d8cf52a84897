package io.atelier.bench.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A received message, read in place. It is valid only during the call that is given it. */
public final class MessageView {
  byte[] bytes = new byte[0];
  int from;
  int to;

  public boolean startsWith(byte[] prefix) {
    return to - from >= prefix.length
        && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
  }

  /** The number after the first match, or -1. */
  public long numberAfter(byte[] marker) {
    for (int i = from; i + marker.length <= to; i++) {
      if (bytes[i] == marker[0]
          && Arrays.equals(bytes, i, i + marker.length, marker, 0, marker.length)) {
        return numberAt(i + marker.length);
      }
    }
    return -1;
  }

  long numberAt(int index) {
    long number = 0;
    int end = index;
    while (end < to && bytes[end] >= '0' && bytes[end] <= '9') {
      number = number * 10 + bytes[end++] - '0';
    }
    return end == index ? -1 : number;
  }

  @Override
  public String toString() {
    return new String(bytes, from, to - from, UTF_8);
  }
}

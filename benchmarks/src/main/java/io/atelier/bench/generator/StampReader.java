package io.atelier.bench.generator;

/** Finds the number after a ~ in a message. It looks first where it last found one. */
public final class StampReader {
  private int offset;

  /** Gives -1 for a message without one. */
  public long in(MessageView text) {
    if (text.from + offset < text.to && text.bytes[text.from + offset] == '~') {
      return text.numberAt(text.from + offset + 1);
    }
    // Outwards from there, since a timestamp before it varies in length by a few bytes.
    for (int step = 1; step < text.to - text.from + offset; step++) {
      for (int at = offset - step; at <= offset + step; at += 2 * step) {
        if (at >= 0 && text.from + at < text.to && text.bytes[text.from + at] == '~') {
          offset = at;
          return text.numberAt(text.from + at + 1);
        }
      }
    }
    return -1;
  }
}

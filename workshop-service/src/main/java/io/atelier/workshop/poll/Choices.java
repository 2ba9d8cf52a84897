package io.atelier.workshop.poll;

import io.atelier.protocol.Refusal;
import java.util.BitSet;
import java.util.List;

/** A set of a poll's options as one integer: bit N stands for option N. */
final class Choices {
  static final int MAX_OPTIONS = 12;

  private Choices() {}

  /** Checks the indexes that a client sent in this field. */
  static int of(String field, List<Integer> indexes, int optionCount) {
    int choices = 0;
    for (int index : indexes) {
      if (index < 0 || index >= optionCount) {
        throw Refusal.invalid(field, new PollReasons.OptionOutOfRange(optionCount - 1));
      }
      if ((choices & (1 << index)) != 0) {
        throw Refusal.invalid(field, new PollReasons.OptionRepeated());
      }
      choices |= 1 << index;
    }
    return choices;
  }

  static List<Integer> indexes(int choices) {
    return BitSet.valueOf(new long[] {choices}).stream().boxed().toList();
  }
}

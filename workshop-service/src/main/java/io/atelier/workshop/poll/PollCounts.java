package io.atelier.workshop.poll;

import java.util.Arrays;
import java.util.List;

/** A poll's results at one moment, with the latest free-text answers, newest first. */
record PollCounts(
    int ballotCount, List<Integer> tally, int correctCount, List<TextAnswer> answers) {
  static PollCounts of(Poll poll, List<TextAnswer> answers) {
    return new PollCounts(
        poll.ballotCount, Arrays.stream(poll.tally).boxed().toList(), poll.correctCount, answers);
  }
}

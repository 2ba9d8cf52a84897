package io.atelier.workshop.core.command;

import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CommandBatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A node's batch, parsed. What cannot be read keeps its place, with its refusal. */
final class ForwardedBatch {
  private final List<Submission> submissions = new ArrayList<>();
  private final Map<Integer, Outcome> unreadable = new HashMap<>();

  ForwardedBatch(CommandBatch batch) {
    List<CommandBatch.Forwarded> commands = batch.commands();
    for (int i = 0; i < commands.size(); i++) {
      try {
        submissions.add(
            Submission.overSocket(commands.get(i), CommandEnvelope.parse(commands.get(i).text())));
      } catch (Refusal refusal) {
        unreadable.put(i, Outcome.refused(null, refusal));
      }
    }
  }

  List<Submission> submissions() {
    return submissions;
  }

  /** From the outcomes of its {@link #submissions}. */
  CommandBatch.Replies replies(List<Outcome> outcomes) {
    Iterator<Outcome> next = outcomes.iterator();
    return new CommandBatch.Replies(
        IntStream.range(0, submissions.size() + unreadable.size())
            .mapToObj(i -> unreadable.containsKey(i) ? unreadable.get(i) : next.next())
            .map(Outcome::frame)
            .toList());
  }
}

package io.atelier.workshop.terminal;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageEvents;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

@Singleton
final class TerminalSection implements SharedSection<TerminalSection.Terminal> {
  private static final int COUNT = 50;

  private final Feeds feeds;
  private final History history;

  TerminalSection(Feeds feeds, History history) {
    this.feeds = feeds;
    this.history = history;
  }

  /** The latest lines, oldest first. */
  record Terminal(boolean connected, boolean paused, List<MessageView> lines) {}

  @Override
  public String name() {
    return "terminal";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(TerminalEvents.class, MessageEvents.class);
  }

  @Override
  public Function<Viewer, Terminal> load(Workshop workshop, List<Viewer> viewers) {
    Terminal terminal =
        feeds
            .find(workshop.id)
            .map(
                state ->
                    new Terminal(
                        state.connected(),
                        state.paused(),
                        history.latestForEveryone(workshop.id, Feeds.CHANNEL, COUNT)))
            .orElse(new Terminal(false, false, List.of()));
    return viewer -> terminal;
  }
}

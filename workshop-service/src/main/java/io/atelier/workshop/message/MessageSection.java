package io.atelier.workshop.message;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A viewer's latest messages, oldest first. Earlier ones are paged from the history. */
abstract class MessageSection implements SnapshotSection<List<MessageView>> {
  private static final int COUNT = 50;

  private static List<MessageView> latestOf(Stream<MessageView> messages) {
    List<MessageView> all = messages.sorted(Comparator.comparingLong(MessageView::seq)).toList();
    return all.subList(Math.max(0, all.size() - COUNT), all.size());
  }

  /** The room's channel. */
  @Singleton
  static final class InRoom extends MessageSection {
    private final History history;

    InRoom(History history) {
      this.history = history;
    }

    @Override
    public String name() {
      return "messages";
    }

    @Override
    public Function<Viewer, List<MessageView>> load(Workshop workshop, List<Viewer> viewers) {
      List<MessageView> common = history.latestForEveryone(workshop.id, Channel.ROOM, COUNT);
      var own = history.latestNaming(workshop.id, viewers, true, COUNT);
      return viewer -> latestOf(Stream.concat(common.stream(), own.apply(viewer)));
    }
  }

  /** All the channels that are not for everyone, together. */
  @Singleton
  static final class Private extends MessageSection {
    private final History history;

    Private(History history) {
      this.history = history;
    }

    @Override
    public String name() {
      return "private_messages";
    }

    @Override
    public Function<Viewer, List<MessageView>> load(Workshop workshop, List<Viewer> viewers) {
      var own = history.latestNaming(workshop.id, viewers, false, COUNT);
      return viewer -> latestOf(own.apply(viewer));
    }
  }
}

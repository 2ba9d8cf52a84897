package io.atelier.workshop.question;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import io.atelier.workshop.message.MessageEvents;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The part that is the same for everyone. Earlier questions are paged over HTTP. */
@Singleton
final class QuestionSection implements SharedSection<QuestionSection.State> {
  static final int COUNT = 50;

  private final Session session;
  private final QuestionLists lists;

  QuestionSection(Session session, QuestionLists lists) {
    this.session = session;
    this.lists = lists;
  }

  record State(boolean approval, @Nullable QuestionView highlighted, List<QuestionView> latest) {}

  @Override
  public String name() {
    return "questions";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(QuestionEvents.class, MessageEvents.class);
  }

  @Override
  public boolean isPaged() {
    return true;
  }

  @Override
  public Function<Viewer, State> load(Workshop workshop, List<Viewer> viewers) {
    QuestionBoard board = session.find(QuestionBoard.class, workshop.id);
    State state = board == null ? new State(false, null, List.of()) : stateOf(board);
    return viewer -> state;
  }

  private State stateOf(QuestionBoard board) {
    UUID id = board.highlightedId;
    QuestionView highlighted = id == null ? null : lists.view(session.find(Question.class, id));
    return new State(board.approval, highlighted, lists.latest(board.workshopId, COUNT));
  }
}

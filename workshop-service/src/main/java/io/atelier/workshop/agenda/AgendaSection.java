package io.atelier.workshop.agenda;

import static java.util.Objects.requireNonNullElseGet;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

@Singleton
final class AgendaSection implements SharedSection<AgendaSection.State> {
  private final Session session;
  private final Agendas agendas;

  AgendaSection(Session session, Agendas agendas) {
    this.session = session;
    this.agendas = agendas;
  }

  record State(List<AgendaItem.View> items, Agenda.@Nullable Current current, @Nullable Cue cue) {}

  @Override
  public String name() {
    return "agenda";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(AgendaEvents.class);
  }

  @Override
  public Function<Viewer, State> load(Workshop workshop, List<Viewer> viewers) {
    Agenda agenda = requireNonNullElseGet(session.find(Agenda.class, workshop.id), Agenda::new);
    State state =
        new State(
            agendas.items(workshop.id).stream().map(AgendaItem::view).toList(),
            agenda.current(),
            agenda.cue());
    return viewer -> state;
  }
}

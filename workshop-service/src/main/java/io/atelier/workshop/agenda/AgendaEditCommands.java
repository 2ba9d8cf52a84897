package io.atelier.workshop.agenda;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.RequiredIn;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The commands that write the agenda. */
final class AgendaEditCommands {
  static final int MAX_ITEMS = 200;
  static final int MAX_TITLE_LENGTH = 120;

  private AgendaEditCommands() {}

  /**
   * An item as staff write it.
   *
   * @param itemId the item that it replaces, in {@code agenda_edit}
   */
  record Definition(
      @RequiredIn(groups = CommandHandler.WhenEditing.class) @Nullable String itemId,
      @NotNull @Text(max = MAX_TITLE_LENGTH) String title,
      @Nullable @Min(1) @Max(Cue.MAX_BREAK_SECONDS / 60) Integer minutes,
      Cue.@Nullable Kind cue,
      @Nullable String baseVersion) {
    /** Refuses before it changes anything. */
    void applyTo(Commit commit, AgendaItem item) {
      if (cue == Cue.Kind.BREAK && minutes == null) {
        throw Refusal.invalid("minutes", new AgendaReasons.RequiredForBreak());
      }
      item.title = title;
      item.minutes = minutes;
      item.cue = cue;
      commit.emit(Audience.EVERYONE, new AgendaEvents.ItemSaved(item.view()));
    }
  }

  record Named(@NotNull String itemId) {}

  record Placed(@NotNull String itemId, @NotNull @Min(0) Integer position) {}

  @Singleton
  static final class Add extends CommandHandler<Definition> {
    private final Agendas agendas;
    private final Session session;

    Add(Agendas agendas, Session session) {
      super("agenda_add", Definition.class, Role.STAFF);
      this.agendas = agendas;
      this.session = session;
    }

    void duplicating(@Observes Duplicating copy) {
      for (AgendaItem item : agendas.items(copy.sourceId())) {
        handle(
            copy.commit(),
            copy.instructor(),
            new Definition(null, item.title, item.minutes, item.cue, null));
      }
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Definition definition) {
      List<AgendaItem> items = agendas.items(sender.workshopId);
      if (items.size() >= MAX_ITEMS) {
        throw new Refusal(new AgendaReasons.TooManyAgendaItems(MAX_ITEMS));
      }
      AgendaItem item = new AgendaItem();
      item.id = UUID.randomUUID();
      item.workshopId = sender.workshopId;
      item.position = items.isEmpty() ? 0 : items.get(items.size() - 1).position + 1;
      definition.applyTo(commit, item);
      session.persist(item);
      return new Created(item.id);
    }
  }

  @Singleton
  static final class Edit extends CommandHandler<Definition> {
    private final Agendas agendas;

    Edit(Agendas agendas) {
      super("agenda_edit", Definition.class, Role.STAFF);
      this.agendas = agendas;
    }

    @Override
    public Class<?> constraintGroup() {
      return WhenEditing.class;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Definition definition) {
      String id = requireNonNull(definition.itemId());
      AgendaItem item = agendas.item(commit, id);
      EditVersion.require(definition.baseVersion(), item.editVersion());
      definition.applyTo(commit, item);
      return DONE;
    }
  }

  @Singleton
  static final class Move extends CommandHandler<Placed> {
    private final Agendas agendas;

    Move(Agendas agendas) {
      super("agenda_move", Placed.class, Role.STAFF);
      this.agendas = agendas;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Placed placed) {
      AgendaItem item = agendas.item(commit, placed.itemId());
      List<AgendaItem> items = new ArrayList<>(agendas.items(sender.workshopId));
      items.remove(item);
      int position = Math.min(placed.position(), items.size());
      items.add(position, item);
      for (int i = 0; i < items.size(); i++) {
        items.get(i).position = i;
      }
      commit.emit(Audience.EVERYONE, new AgendaEvents.ItemMoved(item.id, position));
      return DONE;
    }
  }

  @Singleton
  static final class Delete extends CommandHandler<Named> {
    private final Agendas agendas;
    private final Session session;

    Delete(Agendas agendas, Session session) {
      super("agenda_delete", Named.class, Role.STAFF);
      this.agendas = agendas;
      this.session = session;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Named named) {
      AgendaItem item = agendas.item(commit, named.itemId());
      if (item.id.equals(agendas.currentItemId(commit))) {
        agendas.makeCurrent(commit, null);
      }
      session.remove(item);
      commit.emit(Audience.EVERYONE, new AgendaEvents.ItemDeleted(item.id));
      return DONE;
    }
  }
}

package io.atelier.workshop.agenda;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Adds a whole outline in one commit, so that a refusal leaves none of it behind. */
@Singleton
final class AddAgendaItems extends CommandHandler<AddAgendaItems.Outline> {
  private final AgendaEditCommands.Add add;
  private final Agendas agendas;

  AddAgendaItems(AgendaEditCommands.Add add, Agendas agendas) {
    super("agenda_add_all", Outline.class, Role.STAFF);
    this.add = add;
    this.agendas = agendas;
  }

  record OutlineItem(
      @NotNull @Text(max = AgendaEditCommands.MAX_TITLE_LENGTH) String title,
      @Nullable @Min(1) @Max(Cue.MAX_BREAK_SECONDS / 60) Integer minutes,
      Cue.@Nullable Kind cue) {}

  record Outline(
      @NotNull @Size(min = 1, max = AgendaEditCommands.MAX_ITEMS)
          List<@NotNull @Valid OutlineItem> items) {}

  record AddedItems(List<UUID> ids) {}

  @Override
  protected AddedItems handle(Commit commit, Participant sender, Outline outline) {
    List<OutlineItem> items = outline.items();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).cue() == Cue.Kind.BREAK && items.get(i).minutes() == null) {
        throw Refusal.invalid("items[" + i + "].minutes", new AgendaReasons.RequiredForBreak());
      }
    }
    if (agendas.items(sender.workshopId).size() + items.size() > AgendaEditCommands.MAX_ITEMS) {
      throw new Refusal(new AgendaReasons.TooManyAgendaItems(AgendaEditCommands.MAX_ITEMS));
    }
    List<UUID> ids = new ArrayList<>();
    for (OutlineItem item : items) {
      ids.add(
          add.handle(
                  commit,
                  sender,
                  new AgendaEditCommands.Definition(
                      null, item.title(), item.minutes(), item.cue(), null))
              .id());
    }
    return new AddedItems(ids);
  }
}

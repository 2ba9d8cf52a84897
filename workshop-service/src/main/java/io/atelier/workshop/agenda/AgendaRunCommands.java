package io.atelier.workshop.agenda;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The commands with which staff take the room through the agenda, and give cues. */
final class AgendaRunCommands {
  private AgendaRunCommands() {}

  @Singleton
  static final class Go extends CommandHandler<Go.Destination> {
    private final Agendas agendas;

    Go(Agendas agendas) {
      super("agenda_go", Destination.class, Role.STAFF);
      this.agendas = agendas;
    }

    record Destination(@Nullable String itemId) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Destination arguments) {
      String id = arguments.itemId();
      AgendaItem item = id == null ? null : agendas.item(commit, id);
      if (!agendas.makeCurrent(commit, item == null ? null : item.id)) {
        return DONE;
      }
      if (item == null || item.cue == null) {
        agendas.withdrawCue(commit, Cue.Kind.BREAK);
      } else {
        Instant endsAt =
            item.cue == Cue.Kind.BREAK
                ? commit.now().plus(Duration.ofMinutes(requireNonNull(item.minutes)))
                : null;
        agendas.giveCue(commit, new Cue(item.cue, "", endsAt));
      }
      return DONE;
    }
  }

  @Singleton
  static final class SetCue extends CommandHandler<SetCue.Given> {
    private final Agendas agendas;

    SetCue(Agendas agendas) {
      super("cue_set", Given.class, Role.STAFF);
      this.agendas = agendas;
    }

    record Given(
        @NotNull Cue.Kind kind,
        @Nullable @Text(max = 200, mayBeBlank = true) String note,
        @Nullable @Min(1) @Max(Cue.MAX_BREAK_SECONDS) Integer seconds) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Given arguments) {
      Integer seconds = arguments.seconds();
      if ((arguments.kind() == Cue.Kind.BREAK) == (seconds == null)) {
        throw seconds == null
            ? Refusal.invalid("seconds", new AgendaReasons.RequiredForBreak())
            : Refusal.invalid("seconds", new AgendaReasons.OnlyForBreak());
      }
      agendas.giveCue(
          commit,
          new Cue(
              arguments.kind(),
              requireNonNullElse(arguments.note(), ""),
              seconds == null ? null : commit.now().plusSeconds(seconds)));
      return DONE;
    }
  }

  @Singleton
  static final class ExtendBreak extends CommandHandler<ExtendBreak.MoreTime> {
    private final Agendas agendas;

    ExtendBreak(Agendas agendas) {
      super("cue_extend", MoreTime.class, Role.STAFF);
      this.agendas = agendas;
    }

    record MoreTime(@NotNull @Min(1) Integer seconds) {}

    @Override
    protected Done handle(Commit commit, Participant sender, MoreTime arguments) {
      Cue cue = agendas.cue(commit);
      if (cue == null || cue.kind() != Cue.Kind.BREAK) {
        throw new Refusal(new AgendaReasons.NoBreakToExtend());
      }
      Instant endsAt =
          Deadlines.extend(cue.endsAt(), commit.now(), arguments.seconds(), Cue.MAX_BREAK_SECONDS);
      agendas.giveCue(commit, new Cue(cue.kind(), cue.note(), endsAt));
      return DONE;
    }
  }

  @Singleton
  static final class ClearCue extends CommandHandler<CommandHandler.NoArguments> {
    private final Agendas agendas;

    ClearCue(Agendas agendas) {
      super("cue_clear", NoArguments.class, Role.STAFF);
      this.agendas = agendas;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      agendas.giveCue(commit, null);
      return DONE;
    }
  }
}

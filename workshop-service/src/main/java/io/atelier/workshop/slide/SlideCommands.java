package io.atelier.workshop.slide;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.resource.Resource;
import io.atelier.workshop.resource.Resources;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The instructor's commands. */
final class SlideCommands {
  private SlideCommands() {}

  @Singleton
  static final class ChangeSlide extends CommandHandler<ChangeSlide.Arguments> {
    private final Resources resources;
    private final Slides slides;

    ChangeSlide(Resources resources, Slides slides) {
      super("slide_change", Arguments.class, Role.INSTRUCTORS);
      this.resources = resources;
      this.slides = slides;
    }

    record Arguments(@NotNull String resourceId, @NotNull Integer page) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Arguments arguments) {
      Resource deck = resources.seenBy(sender, arguments.resourceId());
      Integer pages = deck.pages;
      if (pages == null) {
        throw Refusal.invalid("resource_id", new SlideReasons.NotADeck());
      }
      if (arguments.page() < 1 || arguments.page() > pages) {
        throw Refusal.invalid("page", new SlideReasons.PageOutOfRange(pages));
      }
      resources.release(commit, deck);
      slides.show(commit, new Slides.Slide(deck.id, arguments.page()));
      return DONE;
    }
  }

  @Singleton
  static final class Stop extends CommandHandler<CommandHandler.NoArguments> {
    private final Slides slides;

    Stop(Slides slides) {
      super("slide_stop", NoArguments.class, Role.INSTRUCTORS);
      this.slides = slides;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      slides.stop(commit);
      return DONE;
    }
  }

  @Singleton
  static final class Point extends CommandHandler<Point.Position> {
    private final Slides slides;

    Point(Slides slides) {
      super("slide_point", Position.class, Role.INSTRUCTORS);
      this.slides = slides;
    }

    /** Shares of the slide's width and height. Without them, the pointer is put away. */
    record Position(@Nullable Double x, @Nullable Double y) {}

    @WireName("slide_pointer")
    record Pointer(UUID resourceId, int page, @Nullable Double x, @Nullable Double y)
        implements RoomSignal {}

    @Override
    public boolean isSignal() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Position position) {
      if (position.x() != null || position.y() != null) {
        requireFraction("x", position.x());
        requireFraction("y", position.y());
      }
      slides
          .current(commit.workshop())
          .map(slide -> new Pointer(slide.resourceId(), slide.page(), position.x(), position.y()))
          .ifPresent(at -> commit.signal(Audience.EVERYONE, at));
      return DONE;
    }

    private static void requireFraction(String field, @Nullable Double fraction) {
      if (fraction == null || !(fraction >= 0 && fraction <= 1)) {
        throw Refusal.invalid(field, new SlideReasons.NotAFraction());
      }
    }
  }
}

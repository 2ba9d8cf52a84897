package io.atelier.workshop.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.file.FileStore;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands that write a resource. */
final class ResourceEditCommands {
  private static final int MAX_CONTENT = 100_000;
  private static final int MAX_INLINE_BYTES = 1_000;
  private static final int MAX_URL = 2_000;
  private static final String LANGUAGE = "[\\w+#.-]{0,32}";
  private static final String NOT_A_LANGUAGE = "must be a short name such as python or c++";
  private static final String WEB_ADDRESS = "(?iU)https?://[^\\s\\p{C}/\\\\?#][^\\s\\p{C}]*";
  private static final String NOT_A_WEB_ADDRESS = "must be an http or https address without spaces";

  private ResourceEditCommands() {}

  /** Null is "leave as it is". A member that the resource's kind does not have is ignored. */
  private interface Fields {
    @Nullable String title();

    @Nullable String content();

    @Nullable String language();

    @Nullable String url();
  }

  private static void write(Commit commit, FileStore files, Resource resource, Fields fields) {
    String content = fields.content();
    if (content != null && resource.kind.isText()) {
      writeText(commit, files, resource, content);
    }
    String title = fields.title();
    if (title != null) {
      resource.title = title;
    }
    String language = fields.language();
    if (language != null && resource.kind == ResourceKind.SNIPPET) {
      resource.language = language.isEmpty() ? null : language.toLowerCase(Locale.ROOT);
    }
    if (fields.url() != null && resource.kind == ResourceKind.LINK) {
      resource.url = fields.url();
    }
  }

  private static void writeText(Commit commit, FileStore files, Resource resource, String text) {
    boolean deck = resource.kind == ResourceKind.MARKDOWN;
    int slides = deck ? MarkdownDeck.countSlides(text) : 1;
    if (slides < 1 || slides > Resource.MAX_PAGES) {
      throw Refusal.invalid("content", new ResourceReasons.WrongNumberOfSlides(Resource.MAX_PAGES));
    }
    byte[] bytes = text.getBytes(UTF_8);
    FileStore.Stored file = files.put(commit, bytes, requireNonNullElse(resource.size, 0L));
    if (resource.fileId != null) {
      files.discard(resource.fileId);
    }
    resource.attach(file);
    resource.pages = deck ? slides : null;
    resource.content = deck || bytes.length > MAX_INLINE_BYTES ? null : text;
  }

  @Singleton
  static final class Create extends CommandHandler<Create.Creation> {
    private final Resources resources;
    private final FileStore files;

    Create(Resources resources, FileStore files) {
      super("resource_create", Creation.class, Role.STAFF);
      this.resources = resources;
      this.files = files;
    }

    record Creation(
        @NotNull ResourceKind kind,
        @NotNull @Text(max = Resource.MAX_TITLE) String title,
        @Nullable @Text(max = MAX_CONTENT) String content,
        @Nullable @Pattern(regexp = LANGUAGE, message = NOT_A_LANGUAGE) String language,
        @Nullable @Text(max = MAX_URL) @Pattern(regexp = WEB_ADDRESS, message = NOT_A_WEB_ADDRESS)
            String url,
        @Nullable Boolean released)
        implements Fields {}

    @Override
    protected Created handle(Commit commit, Participant sender, Creation arguments) {
      ResourceKind kind = arguments.kind();
      if (!kind.isText() && kind != ResourceKind.LINK) {
        throw Refusal.invalid("kind", new ResourceReasons.KindMustBeUploaded());
      }
      if ((kind.isText() ? arguments.content() : arguments.url()) == null) {
        throw Refusal.invalid(kind.isText() ? "content" : "url", new FieldReasons.Required());
      }
      resources.requireQuota(commit);
      Resource resource = new Resource();
      resource.kind = kind;
      write(commit, files, resource, arguments);
      resources.add(commit, resource, requireNonNullElse(arguments.released(), false));
      return new Created(resource.id);
    }
  }

  @Singleton
  static final class Update extends CommandHandler<Update.Edit> {
    private final Resources resources;
    private final FileStore files;

    Update(Resources resources, FileStore files) {
      super("resource_update", Edit.class, Role.STAFF);
      this.resources = resources;
      this.files = files;
    }

    record Edit(
        @NotNull String resourceId,
        @Nullable @Text(max = Resource.MAX_TITLE) String title,
        @Nullable @Text(max = MAX_CONTENT) String content,
        @Nullable @Pattern(regexp = LANGUAGE, message = NOT_A_LANGUAGE) String language,
        @Nullable @Text(max = MAX_URL) @Pattern(regexp = WEB_ADDRESS, message = NOT_A_WEB_ADDRESS)
            String url,
        @Nullable String baseVersion)
        implements Fields {}

    @Override
    protected Done handle(Commit commit, Participant sender, Edit arguments) {
      Resource resource = resources.seenBy(sender, arguments.resourceId());
      EditVersion.require(arguments.baseVersion(), resource.editVersion());
      ResourceView before = resource.view();
      write(commit, files, resource, arguments);
      if (!resource.view().equals(before)) {
        resources.edited(commit, resource);
      }
      return DONE;
    }
  }
}

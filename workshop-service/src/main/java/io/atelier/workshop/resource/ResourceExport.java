package io.atelier.workshop.resource;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Role;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import io.atelier.workshop.export.Markdown;
import io.atelier.workshop.export.Notes;
import io.atelier.workshop.file.FileStore;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Resources in the exports. Only snippets and written decks come with their content. */
@Singleton
final class ResourceExport implements ExportPart {
  /** The notes hold about so much of the snippets in memory, to read them in one transaction. */
  private static final long BATCH_BYTES = 1024 * 1024;

  private final Resources resources;
  private final FileStore files;

  ResourceExport(Resources resources, FileStore files) {
    this.resources = resources;
    this.files = files;
  }

  /** {@code fileName} is only that of an upload. */
  record Row(
      UUID id,
      ResourceKind kind,
      String title,
      @Nullable String language,
      @Nullable String url,
      @Nullable UUID fileId,
      @Nullable String fileName,
      @Nullable Long size,
      @Nullable Instant releasedAt) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(700, "resources", Role.ANYONE, this::writeJson));
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(new NotesSection(400, "Snippets and links", this::writeNotes));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    for (Resource it : seen(source)) {
      Row row =
          new Row(
              it.id,
              it.kind,
              it.title,
              it.language,
              it.url,
              it.fileId,
              it.fileName,
              it.size,
              it.releasedAt);
      if (it.kind.isText()) {
        rows.add(row, () -> rows.text("content", text(source, it)));
      } else {
        rows.add(row);
      }
    }
  }

  private void writeNotes(ExportSource source, Notes notes) throws IOException {
    List<Resource> batch = new ArrayList<>();
    long bytes = 0;
    for (Resource resource : seen(source)) {
      batch.add(resource);
      bytes += resource.kind == ResourceKind.SNIPPET ? requireNonNullElse(resource.size, 0L) : 0;
      if (bytes >= BATCH_BYTES) {
        writeBatch(source, notes, batch);
        batch.clear();
        bytes = 0;
      }
    }
    writeBatch(source, notes, batch);
  }

  private void writeBatch(ExportSource source, Notes notes, List<Resource> batch)
      throws IOException {
    List<UUID> fileIds =
        batch.stream()
            .filter(it -> it.kind == ResourceKind.SNIPPET && it.content == null)
            .map(it -> requireNonNull(it.fileId))
            .toList();
    Map<UUID, String> texts =
        fileIds.isEmpty() ? Map.of() : source.read(() -> files.texts(fileIds));
    for (Resource resource : batch) {
      if (resource.kind == ResourceKind.SNIPPET) {
        String text =
            resource.content != null ? resource.content : texts.getOrDefault(resource.fileId, "");
        notes.block("### " + Markdown.line(resource.title));
        notes.block(Markdown.code(requireNonNullElse(resource.language, ""), text));
      } else if (resource.kind == ResourceKind.LINK) {
        notes.block("### " + Markdown.line(resource.title));
        notes.block(Markdown.link(requireNonNull(resource.url)));
      }
    }
  }

  private List<Resource> seen(ExportSource source) {
    return source.read(
        () ->
            resources.all(source.workshopId()).stream()
                .filter(resource -> resource.isSeenBy(source.viewer()))
                .toList());
  }

  /** A long text is only in its file, and is read alone so that one at a time is in memory. */
  private String text(ExportSource source, Resource resource) {
    return resource.content != null
        ? resource.content
        : source.read(() -> files.text(requireNonNull(resource.fileId)));
  }
}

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
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Resources in the exports. Only snippets and written decks come with their content. */
@Singleton
final class ResourceExport implements ExportPart {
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
    for (Resource resource : seen(source)) {
      if (resource.kind == ResourceKind.SNIPPET) {
        notes.block("### " + Markdown.line(resource.title));
        notes.block(
            Markdown.code(requireNonNullElse(resource.language, ""), text(source, resource)));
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

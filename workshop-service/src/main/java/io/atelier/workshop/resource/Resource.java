package io.atelier.workshop.resource;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.file.FileNames;
import io.atelier.workshop.file.FileStore;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "resources")
public class Resource {
  static final int MAX_TITLE = 255;
  static final int MAX_PAGES = 1_000;

  @Id public UUID id;
  UUID workshopId;

  /** The {@code seq} of its {@code resource_added}. */
  long position;

  /** How many events have carried it. */
  int revision;

  @Enumerated(EnumType.STRING)
  ResourceKind kind;

  String title;
  @Nullable String language;

  /** A copy of a short snippet, which saves the whole room a request. */
  @Nullable String content;

  @Nullable String url;
  @Nullable UUID fileId;

  /** As it was uploaded. Text is named after its title. */
  @Nullable String fileName;

  @Nullable Long size;

  /** Set for a deck, and only for one. */
  public @Nullable Integer pages;

  @Nullable Instant releasedAt;

  /** The rule for events, snapshots, routes and the file alike. */
  Audience audience() {
    return releasedAt == null ? Audience.STAFF : Audience.EVERYONE;
  }

  boolean isSeenBy(Viewer viewer) {
    return audience().includes(viewer, null);
  }

  /** Without its file, and in no workshop yet. */
  Resource copy() {
    Resource copy = new Resource();
    copy.kind = kind;
    copy.title = title;
    copy.language = language;
    copy.content = content;
    copy.url = url;
    copy.fileName = fileName;
    copy.pages = pages;
    return copy;
  }

  void attach(FileStore.Stored file) {
    fileId = file.id();
    size = file.size();
  }

  @Nullable String downloadName() {
    return switch (kind) {
      case MARKDOWN -> FileNames.safe(title.endsWith(".md") ? title : title + ".md");
      case SNIPPET -> FileNames.safe(title.matches("\\S*\\.\\w+") ? title : title + ".txt");
      default -> fileName;
    };
  }

  /** The file stands for the text, since new text gets a new file. */
  String editVersion() {
    return EditVersion.of(title, language, url, fileId);
  }

  ResourceView view() {
    return new ResourceView(
        id,
        position,
        revision,
        kind,
        title,
        language,
        content,
        url,
        fileId,
        downloadName(),
        size,
        pages,
        releasedAt,
        editVersion());
  }
}

package io.atelier.workshop.resource;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.file.FileNames;
import io.atelier.workshop.file.FileStore;
import io.atelier.workshop.file.Uploads;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An upload that becomes a resource: a deck if it has {@code pages}, and otherwise a plain file.
 */
record NewFile(Resources resources, UUID userId, Details details)
    implements Uploads.Purpose<ResourceView> {
  /** Readers look this far for a PDF's header. */
  private static final int HEADER_WINDOW = 1_024;

  record Details(
      @NotNull @Text(max = Resource.MAX_TITLE) String name,
      @Nullable @Text(max = Resource.MAX_TITLE) String title,
      @Nullable @Min(1) @Max(Resource.MAX_PAGES) Long pages,
      boolean released) {}

  @Override
  public void admit(Commit commit) {
    commit.actor(userId).requireRole(Role.STAFF);
    commit.workshop().requireOpen();
    resources.requireQuota(commit);
  }

  @Override
  public void inspect(byte[] start) {
    String header = new String(start, 0, Math.min(start.length, HEADER_WINDOW), ISO_8859_1);
    if (details.pages() != null && !header.contains("%PDF-")) {
      throw new Refusal(new ResourceReasons.NotAPdf());
    }
  }

  @Override
  public ResourceView accept(Commit commit, FileStore.Stored file) {
    Long pages = details.pages();
    Resource resource = new Resource();
    resource.kind = pages == null ? ResourceKind.FILE : ResourceKind.PDF;
    resource.pages = pages == null ? null : pages.intValue();
    resource.fileName = FileNames.safe(details.name());
    resource.title = requireNonNullElse(details.title(), resource.fileName);
    resource.attach(file);
    resources.add(commit, resource, details.released());
    return resource.view();
  }
}

package io.atelier.workshop.resource;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.schema.DeletedAs;
import jakarta.validation.constraints.AssertTrue;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Resource")
@DeletedAs(ResourceView.ErasedResource.class)
public record ResourceView(
    UUID id,
    long position,
    int revision,
    ResourceKind kind,
    String title,
    @Schema(nullable = true) @Nullable String language,
    @Schema(nullable = true) @Nullable String content,
    @Schema(nullable = true) @Nullable String url,
    @Schema(nullable = true) @Nullable UUID fileId,
    @Schema(nullable = true) @Nullable String fileName,
    @Schema(nullable = true) @Nullable Long size,
    @Schema(nullable = true) @Nullable Integer pages,
    @Schema(nullable = true) @Nullable Instant releasedAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {
  /** What the log keeps of a version that was edited, withdrawn or deleted. */
  record ErasedResource(UUID id, int revision, @AssertTrue boolean erased) {
    ErasedResource {
      erased = true;
    }
  }
}

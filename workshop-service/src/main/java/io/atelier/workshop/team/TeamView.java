package io.atelier.workshop.team;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record TeamView(
    UUID id,
    int number,
    String name,
    @Nullable String callUrl,
    int memberCount,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {}

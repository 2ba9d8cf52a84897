package io.atelier.workshop.team;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

record TeamView(UUID id, int number, String name, @Nullable String callUrl, int memberCount) {}

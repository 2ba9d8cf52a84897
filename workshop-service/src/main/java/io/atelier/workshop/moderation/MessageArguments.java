package io.atelier.workshop.moderation;

import jakarta.validation.constraints.NotNull;

/** The arguments of a command about one message. */
record MessageArguments(@NotNull String messageId) {}

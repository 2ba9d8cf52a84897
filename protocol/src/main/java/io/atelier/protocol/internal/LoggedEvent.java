package io.atelier.protocol.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.atelier.protocol.Audience;
import java.util.Set;

/**
 * One entry of a workshop's log. Within a workshop, {@code seq} counts from 1 without holes.
 *
 * @param frame the finished JSON, which reaches clients byte for byte
 * @param viewChanges users whose view this event changes (a new role, team or tags, or removal):
 *     their sockets must be admitted again before they get any later event. The JSON member keeps
 *     its released name, since two versions run side by side in a rolling update.
 * @param timestampMs when the transaction that wrote it took the workshop's lock
 */
public record LoggedEvent(
    long seq,
    Audience audience,
    String frame,
    @JsonProperty("reseats") Set<String> viewChanges,
    long timestampMs) {}

package io.atelier.workshop.core.job;

/**
 * A kind of job. Both parts are stored, so the name never changes, and the payload's record must go
 * on reading what an earlier version wrote.
 */
public record JobKind<P>(String name, Class<P> payloadType) {}

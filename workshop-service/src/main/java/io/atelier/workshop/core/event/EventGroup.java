package io.atelier.workshop.core.event;

/**
 * A bean whose nested records are one feature's {@link RoomEvent}s. It is a bean so that the type
 * of a stored event can be found from its name without scanning classes, which a native image
 * cannot do.
 */
public interface EventGroup {}

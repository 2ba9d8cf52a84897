package io.atelier.protocol;

/**
 * Why a request is refused: a record that {@link Refuses} describes. Its components are the
 * refusal's {@code params}, with which a page can word it in any language.
 */
public interface Reason {}

package io.atelier.protocol;

/**
 * As {@link Reason}, for one field. Its text follows the field's name, as in "title is required".
 */
public interface FieldReason {}

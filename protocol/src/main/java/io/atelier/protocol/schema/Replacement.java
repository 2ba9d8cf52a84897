package io.atelier.protocol.schema;

/** What stands in place of a member that was erased or deleted. */
public enum Replacement {
  /** The text "Anonymous". */
  ANONYMOUS,
  /** An empty text, or an empty list. */
  EMPTY,
  NULL,
  TRUE
}

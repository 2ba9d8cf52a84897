package io.atelier.workshop.slide;

import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class SlideReasons {
  private SlideReasons() {}

  @Refuses(reason = "not_a_deck", text = "must name a PDF or Markdown deck")
  record NotADeck() implements FieldReason {}

  @Refuses(reason = "not_a_fraction", text = "must be a number from 0 to 1")
  record NotAFraction() implements FieldReason {}

  @Refuses(reason = "page_out_of_range", text = "must be from 1 to {pages}")
  record PageOutOfRange(int pages) implements FieldReason {}
}

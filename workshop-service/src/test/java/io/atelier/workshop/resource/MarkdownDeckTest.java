package io.atelier.workshop.resource;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MarkdownDeckTest {
  /** The web client's test reads the same cases, so the two cannot come to disagree. */
  @Test
  void itCountsTheSlidesThatTheWebClientShows() throws IOException {
    JsonNode cases =
        Json.MAPPER.readTree(new java.io.File("../web/src/features/slide/deckCases.json"));

    assertThat(cases).isNotEmpty();
    for (JsonNode deck : cases) {
      assertThat(MarkdownDeck.countSlides(deck.path("text").asText()))
          .as(deck.path("rule").asText())
          .isEqualTo(deck.path("slides").size());
    }
  }
}

package io.atelier.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * What clients were told, and what was stored. Each command's text is unique, and so names it.
 *
 * @param log every stored event, as the instructor reads it afterwards
 * @param messages the texts in the paged message history
 */
record History(
    List<Acknowledgement> acknowledgements,
    List<JsonNode> log,
    List<String> messages,
    List<ClientHistory> clients) {

  record Acknowledgement(String content, long seq, String messageId) {
    static Acknowledgement of(JsonNode command, JsonNode ack) {
      return new Acknowledgement(
          command.path("content").asText(),
          ack.path("seq").asLong(),
          ack.at("/result/id").asText());
    }
  }

  /**
   * One client.
   *
   * @param after the {@code seq} of its first snapshot
   * @param events all that it then received, over however many sockets
   */
  record ClientHistory(String name, boolean staff, long after, List<JsonNode> events) {}
}

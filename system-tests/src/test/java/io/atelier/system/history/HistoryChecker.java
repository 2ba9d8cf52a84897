package io.atelier.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.history.History.Acknowledgement;
import io.atelier.system.history.History.ClientHistory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Judges a history: every acknowledged command is stored once, and every client saw exactly its
 * events, once each, in the stored order.
 */
final class HistoryChecker {
  /** The checker's own idea of audiences, so that it need not take the services' word. */
  private static final Set<String> FOR_STAFF_ONLY = Set.of("join_code_changed");

  private final History history;
  private final List<String> violations = new ArrayList<>();

  private HistoryChecker(History history) {
    this.history = history;
  }

  static List<String> violations(History history) {
    HistoryChecker checker = new HistoryChecker(history);
    checker.checkStorage();
    history.clients().forEach(checker::checkDelivery);
    return checker.violations;
  }

  private void checkStorage() {
    Map<String, JsonNode> logged = new LinkedHashMap<>();
    long previous = 0;
    for (JsonNode event : history.log()) {
      if (seq(event) <= previous) {
        violations.add("the log has " + seq(event) + " after " + previous);
      }
      previous = seq(event);
      String content = event.at("/payload/content").asText();
      if (type(event).equals("message") && logged.putIfAbsent(content, event) != null) {
        violations.add("'" + content + "' is stored twice");
      }
    }
    if (!history.messages().equals(List.copyOf(logged.keySet()))) {
      violations.add("the message history differs from the log");
    }
    for (Acknowledgement ack : history.acknowledgements()) {
      JsonNode event = logged.get(ack.content());
      if (event == null) {
        violations.add("'" + ack.content() + "' was acknowledged and is not stored");
      } else if (seq(event) != ack.seq()
          || !event.at("/payload/id").asText().equals(ack.messageId())) {
        violations.add("'" + ack.content() + "' is not stored as it was acknowledged");
      }
    }
  }

  private void checkDelivery(ClientHistory client) {
    Map<Long, JsonNode> due = new LinkedHashMap<>();
    for (JsonNode event : history.log()) {
      if (seq(event) > client.after()
          && (client.staff() || !FOR_STAFF_ONLY.contains(type(event)))) {
        due.put(seq(event), event);
      }
    }
    Set<Long> seen = new HashSet<>();
    long previous = 0;
    for (JsonNode event : client.events()) {
      long seq = seq(event);
      if (!seen.add(seq)) {
        violations.add(client.name() + " saw " + seq + " twice");
      } else if (!due.containsKey(seq)) {
        violations.add(client.name() + " saw " + seq + ", which is not stored for them");
      } else if (!due.get(seq).equals(event)) {
        violations.add(client.name() + " saw " + seq + " otherwise than it is stored");
      } else if (seq < previous) {
        violations.add(client.name() + " saw " + seq + " after " + previous);
      }
      previous = Math.max(previous, seq);
    }
    due.keySet().stream()
        .filter(seq -> !seen.contains(seq))
        .forEach(seq -> violations.add(client.name() + " never saw " + seq));
  }

  static long seq(JsonNode event) {
    return event.path("seq").asLong();
  }

  private static String type(JsonNode event) {
    return event.path("type").asText();
  }
}

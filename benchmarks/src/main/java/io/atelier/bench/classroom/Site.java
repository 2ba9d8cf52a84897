package io.atelier.bench.classroom;

import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.Histogram;
import java.util.Map;
import java.util.TreeMap;

/** One workshop as its browsers reach it, and what they have met there since the row began. */
final class Site {
  final ClientLoop loop;
  final int port;
  final String workshopId;
  final String joinCode;

  /** The server's own refusals that are part of its contract, by code. */
  final Map<String, Integer> refusals = new TreeMap<>();

  /** All else that went wrong, by kind. */
  final Map<String, Integer> errors = new TreeMap<>();

  /** From each HTTP request to its answer, whatever that was. */
  Histogram answerTimes = new Histogram();

  /** Rises with each row. A request or a command of an earlier one is not tried again. */
  int row;

  Site(ClientLoop loop, int port, String workshopId, String joinCode) {
    this.loop = loop;
    this.port = port;
    this.workshopId = workshopId;
    this.joinCode = joinCode;
  }

  void beginRow() {
    row++;
    refusals.clear();
    errors.clear();
    answerTimes = new Histogram();
  }

  void after(long delayMs, Runnable task) {
    loop.at(System.nanoTime() + delayMs * 1_000_000, task);
  }

  void countRefusal(String code) {
    refusals.merge(code, 1, Integer::sum);
  }

  void countError(String kind) {
    errors.merge(kind, 1, Integer::sum);
  }
}

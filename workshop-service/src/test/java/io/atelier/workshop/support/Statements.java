package io.atelier.workshop.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * What one transaction sent to PostgreSQL, from the driver's trace, which has plain SQL as well as
 * Hibernate's.
 *
 * @param executed each row of a JDBC batch counts, unless the driver joins them into one insert
 */
public record Statements(int executed, int roundTrips) {
  private static final Statements NONE = new Statements(0, 0);

  /** Of the room's largest transaction during the work, which leaves out its alarms' small ones. */
  public static Statements during(Room room, Runnable work) {
    Logger driver = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
    Trace trace = new Trace(room.id);
    driver.setUseParentHandlers(false);
    driver.addHandler(trace);
    driver.setLevel(Level.FINEST);
    try {
      work.run();
    } finally {
      driver.setLevel(null);
      driver.removeHandler(trace);
      driver.setUseParentHandlers(true);
    }
    return trace.largest();
  }

  private static final class Trace extends Handler {
    private final String workshopId;
    private final Map<Thread, Statements> running = new HashMap<>();
    private final Set<Thread> inWorkshop = new HashSet<>();
    private final List<Statements> finished = new ArrayList<>();

    Trace(String workshopId) {
      this.workshopId = workshopId;
    }

    synchronized Statements largest() {
      return Collections.max(finished, Comparator.comparingInt(Statements::executed));
    }

    @Override
    public synchronized void publish(LogRecord line) {
      Thread thread = Thread.currentThread();
      Statements soFar = running.getOrDefault(thread, NONE);
      String text = line.getMessage();
      if (text.contains("FE=> Bind")) {
        running.put(thread, new Statements(soFar.executed + 1, soFar.roundTrips));
        if (text.contains(workshopId)) {
          inWorkshop.add(thread);
        }
      } else if (text.contains("<=BE ReadyForQuery")) {
        running.put(thread, new Statements(soFar.executed, soFar.roundTrips + 1));
        boolean idle = line.getParameters()[0].toString().equals("I");
        if (idle) {
          Statements whole = running.remove(thread);
          if (inWorkshop.remove(thread)) {
            finished.add(whole);
          }
        }
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}

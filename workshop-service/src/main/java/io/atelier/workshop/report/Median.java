package io.atelier.workshop.report;

/** The report's one way to take a median. */
public final class Median {
  private Median() {}

  /**
   * An SQL aggregate over an expression in seconds, which leaves out nulls. With an even number of
   * values it is the mean of the middle two. It is rounded to a whole second, a half upwards.
   */
  public static String ofSeconds(String expression) {
    return "round((percentile_cont(0.5) within group (order by %s))::numeric)::bigint"
        .formatted(expression);
  }
}

package io.atelier.bench.generator;

/** Times to a tenth of a millisecond, up to two minutes. */
public final class Histogram {
  private static final int BUCKET_NS = 100_000;

  private final int[] buckets = new int[1_200_000];
  private long count;

  public void record(long ns) {
    buckets[(int) Math.max(0, Math.min(buckets.length - 1, ns / BUCKET_NS))]++;
    count++;
  }

  public long count() {
    return count;
  }

  /** Rounded up, and infinite where nothing has arrived. */
  public double percentileMs(double percent) {
    long seen = 0;
    int bucket = 0;
    while (bucket < buckets.length && (seen == 0 || seen < count * percent / 100)) {
      seen += buckets[bucket++];
    }
    return count == 0 ? Double.POSITIVE_INFINITY : bucket * (BUCKET_NS / 1e6);
  }
}

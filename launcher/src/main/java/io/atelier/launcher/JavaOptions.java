package io.atelier.launcher;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a service's JVM is tuned to share one machine with the rest of the stack. The reasons are
 * measured in docs/performance.md.
 */
final class JavaOptions {
  static final String SETTING = "ATELIER_JAVA_OPTIONS";

  private static final int FEW_CORES = 2;

  /** Left out when the operator gives an option that matches: a JVM refuses some mixtures. */
  private record Default(String unlessGiven, String options) {}

  /** A JVM that is left to itself sizes its heap as if the machine were its own. */
  private static final Default HEAP =
      new Default(
          "-Xm[snx].*|-XX:\\w*(Heap(Size|Free)|New|RAM).*",
          "-Xms96m -Xmn32m -XX:MinHeapFreeRatio=30 -XX:MaxHeapFreeRatio=50");

  /** The optimising compilers would take a third of two cores just while a large room fills. */
  private static final Default COMPILER =
      new Default("-XX:[+-]?(Tiered|CompilationMode).*", "-XX:TieredStopAtLevel=1");

  private static final Default COLLECTOR = new Default("-XX:[+-]Use\\w+GC", "-XX:+UseSerialGC");

  private JavaOptions() {}

  /**
   * The defaults for so many cores, and then the operator's.
   *
   * @param given separated by white space
   */
  static List<String> of(int cores, String given) {
    List<String> own = words(given).toList();
    Stream<String> defaults =
        (cores <= FEW_CORES ? Stream.of(HEAP, COMPILER, COLLECTOR) : Stream.of(HEAP))
            .filter(it -> own.stream().noneMatch(option -> option.matches(it.unlessGiven())))
            .flatMap(it -> words(it.options()));
    return Stream.concat(defaults, own.stream()).toList();
  }

  private static Stream<String> words(String text) {
    return Pattern.compile("\\s+").splitAsStream(text).filter(word -> !word.isEmpty());
  }
}

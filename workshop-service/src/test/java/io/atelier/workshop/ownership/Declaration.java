package io.atelier.workshop.ownership;

import io.atelier.workshop.core.database.OwnsTable;
import java.util.List;
import java.util.stream.Stream;

/** An {@link OwnsTable} and its package, in a form that a test can vary. */
record Declaration(String owner, String table, Rule export, Rule erasure, Rule copy) {
  record Rule(Class<?> by, String skipped) {
    static Rule by(Class<?> type) {
      return new Rule(type, "");
    }

    static Rule skipped(String reason) {
      return new Rule(void.class, reason);
    }

    boolean isSkipped() {
      return by == void.class;
    }

    private static Rule of(OwnsTable.Rule rule) {
      return new Rule(rule.by(), rule.skipped());
    }
  }

  static List<Declaration> in(CompiledCode code) {
    return code.packageInfos().flatMap(Declaration::in).toList();
  }

  private static Stream<Declaration> in(String packageInfo) {
    try {
      return Stream.of(Class.forName(packageInfo).getAnnotationsByType(OwnsTable.class))
          .map(
              it ->
                  new Declaration(
                      CompiledCode.ownerOf(packageInfo),
                      it.name(),
                      Rule.of(it.export()),
                      Rule.of(it.erasure()),
                      Rule.of(it.copy())));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}

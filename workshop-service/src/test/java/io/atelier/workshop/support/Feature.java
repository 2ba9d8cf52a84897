package io.atelier.workshop.support;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a feature, as a bean, adds to the role table and to the snapshot-plus-events test. */
public interface Feature {
  List<Action> actions();

  /**
   * The actions to try: all, unless {@code -Datelier.features=poll,report} names packages, as
   * {@code scripts/test quick} does. The room's own actions serve many packages, and always count.
   */
  static Stream<Action> actionsToTry(List<Feature> features) {
    String named = System.getProperty("atelier.features", "");
    Pattern chosen =
        Pattern.compile(
            "io\\.atelier\\.workshop(\\.(%s)(\\..+)?)?"
                .formatted(named.isEmpty() ? ".+" : named.replace(',', '|')));
    return features.stream()
        .filter(feature -> chosen.matcher(feature.getClass().getPackageName()).matches())
        .flatMap(feature -> feature.actions().stream());
  }
}

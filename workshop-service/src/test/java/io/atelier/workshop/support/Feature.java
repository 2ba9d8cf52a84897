package io.atelier.workshop.support;

import java.util.List;

/** What a feature, as a bean, adds to the role table and to the snapshot-plus-events test. */
public interface Feature {
  List<Action> actions();
}

package org.cnftune.app.clauses.training;

import java.util.Locale;
import java.util.Optional;
import org.cnftune.app.clauses.traces.Point;

/** What a forest is asked about a clause. */
public enum PredictionTask {
  /** Will the proof use it again? */
  SHORT,
  /** Will the proof still use it after the long horizon? */
  LONG;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return "keep-" + key();
  }

  Optional<Boolean> answer(Point point) {
    return this == SHORT ? Optional.of(point.useful()) : point.usefulLong();
  }
}

package org.cnftune.app.tuning.space;

import java.util.List;
import java.util.Objects;

/**
 * A solver with one of its presets.
 *
 * @param values what chooses the two
 * @param changes what may be added; the presets of one solver share these
 */
public record StartingPoint(ParameterValues values, List<Change> changes) {
  /** Whether the two are presets of one solver. */
  public boolean sharesSolverWith(StartingPoint other) {
    return Objects.equals(
        values.byName().get(SolverChoice.PARAMETER),
        other.values.byName().get(SolverChoice.PARAMETER));
  }
}

package org.cnftune.runs;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.cnftune.input.InputException;

/** The rules that a row of runs obeys in every file format. */
record RunRows(Path file, OptionalDouble wantedCutoff) {
  /** Far beyond any real run, and small enough that no sum of penalties overflows. */
  private static final double LONGEST = 1e15;

  RunRows {
    double wanted = wantedCutoff.orElse(1);
    if (!(wanted > 0 && wanted <= LONGEST)) {
      throw new InputException("--cutoff must be a number of seconds above 0, not " + wanted);
    }
  }

  String name(long line, String column, String text) {
    if (text.isBlank()) {
      throw InputException.at(file, line, "the " + column + " has no name");
    }
    return text;
  }

  double seconds(long line, double value) {
    if (value < 0 || value > LONGEST) {
      throw InputException.at(file, line, value + " is not a possible number of seconds");
    }
    return value;
  }

  /** The cutoff to score a run with. */
  double cutoff(long line, RunStatus status, OptionalDouble recorded) {
    if (recorded.isEmpty()) {
      if (wantedCutoff.isEmpty() && !status.answered()) {
        throw InputException.at(
            file, line, "this unsolved run needs a cutoff to be scored; give --cutoff SECONDS");
      }
      return wantedCutoff.orElse(Double.POSITIVE_INFINITY);
    }
    double had = seconds(line, recorded.getAsDouble());
    if (had == 0) {
      throw InputException.at(file, line, "the cutoff must be above 0");
    }
    if (status == RunStatus.TIMEOUT && wantedCutoff.orElse(had) > had) {
      String limit = RunTable.plain(BigDecimal.valueOf(had));
      throw InputException.at(
          file,
          line,
          "this run was stopped at "
              + limit
              + " s, so its result under a longer cutoff is unknown; give --cutoff "
              + limit
              + " or less");
    }
    return wantedCutoff.orElse(had);
  }
}

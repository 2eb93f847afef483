package org.cnftune.runs;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/** Collects the runs of a file, by the rules that hold in every format. */
final class RunRows {
  /** Far beyond any real run, and small enough that no sum of penalties overflows. */
  private static final double LONGEST = 1e15;

  /** About what a run takes of the heap, until it is scored. */
  private static final int BYTES_PER_RUN = 350;

  private final Path file;
  private final OptionalDouble wantedCutoff;
  private final List<RunRecord> runs = new ArrayList<>();

  /** Each name is kept once, however many rows have it. */
  private final Map<String, String> names = new HashMap<>();

  RunRows(Path file, OptionalDouble wantedCutoff) {
    this.file = file;
    this.wantedCutoff = wantedCutoff;
    double wanted = wantedCutoff.orElse(1);
    if (!(wanted > 0 && wanted <= LONGEST)) {
      throw new InputException("--cutoff must be a number of seconds above 0, not " + wanted);
    }
  }

  Path file() {
    return file;
  }

  boolean hasCutoff() {
    return wantedCutoff.isPresent();
  }

  void add(RunRecord run) {
    runs.add(run);
    InputLimit.requireHeap(file, (long) BYTES_PER_RUN * runs.size());
  }

  /** Adds a run of a table that states no cutoff. Without a time, it must be unsolved. */
  void add(
      long line,
      String instance,
      String system,
      RunStatus status,
      OptionalDouble time,
      String note) {
    double cutoff = cutoff(line, status, OptionalDouble.empty());
    add(
        new RunRecord(
            name(line, "instance", instance),
            name(line, "system", system),
            -1,
            cutoff,
            new RunResult(
                status,
                time.isPresent() ? seconds(line, time.getAsDouble()) : cutoff,
                0,
                false,
                note)));
  }

  /** The runs, with each answer that a checked one refutes as a crash. */
  List<RunRecord> all() {
    names.clear();
    runs.replaceAll(KnownModels.of(runs)::markIfRefuted);
    return Collections.unmodifiableList(runs);
  }

  String name(long line, String column, String text) {
    if (text.isBlank()) {
      throw InputException.at(file, line, "the " + column + " has no name");
    }
    return names.computeIfAbsent(Normalizer.normalize(text, Normalizer.Form.NFC), first -> first);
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

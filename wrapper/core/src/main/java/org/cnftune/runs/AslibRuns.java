package org.cnftune.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.tables.Arff;

/** Reads ASlib's {@code algorithm_runs.arff}. A repetition's number stands in for the seed. */
final class AslibRuns {
  private AslibRuns() {}

  static void read(Path file, RunRows rules) {
    Path described = file.resolveSibling("description.txt");
    Optional<AslibDescription> description =
        Files.exists(described) ? Optional.of(AslibDescription.read(described)) : Optional.empty();
    Arff table = Arff.read(file, InputLimit.RUNS);
    int instance = table.column("instance_id");
    int algorithm = table.column("algorithm");
    int runtime = runtimeColumn(file, table, description.flatMap(AslibDescription::measure));
    int runstatus = table.column("runstatus");
    OptionalInt repetition = table.find("repetition");
    OptionalDouble recorded =
        description.map(AslibDescription::cutoff).orElse(OptionalDouble.empty());
    table.eachRow(
        row -> {
          RunStatus status = status(file, row.line(), row.text(runstatus));
          double cutoff = rules.cutoff(row.line(), status, recorded);
          boolean untimed = !status.answered() && row.missing(runtime);
          double seconds = untimed ? cutoff : rules.seconds(row.line(), row.number(runtime));
          rules.add(
              new RunRecord(
                  rules.name(row.line(), "instance", row.text(instance)),
                  rules.name(row.line(), "algorithm", row.text(algorithm)),
                  repetition.isPresent() ? (long) row.number(repetition.getAsInt()) : -1,
                  cutoff,
                  new RunResult(status, seconds, 0, false, "")));
        });
  }

  /** A description and its table may use different ones of the usual names for a runtime. */
  private static int runtimeColumn(Path file, Arff table, Optional<String> measure) {
    List<String> usual = List.of("PAR10", "time", "runtime");
    List<String> names = new ArrayList<>(measure.stream().toList());
    if (measure.isEmpty() || usual.stream().anyMatch(measure.get()::equalsIgnoreCase)) {
      names.addAll(usual);
    }
    return names.stream()
        .flatMapToInt(name -> table.find(name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "has no @ATTRIBUTE "
                        + measure
                            .map(name -> name + ", which performance_measures names")
                            .orElse("runtime")));
  }

  /** ASlib does not say which answer a run gave, so every answer reads as SAT. */
  private static RunStatus status(Path file, long line, String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "ok" -> RunStatus.SAT;
      case "timeout" -> RunStatus.TIMEOUT;
      case "memout" -> RunStatus.MEMOUT;
      case "crash", "not_applicable", "other" -> RunStatus.CRASHED;
      default ->
          throw InputException.at(
              file,
              line,
              "runstatus '"
                  + word
                  + "' is not ok, timeout, memout, not_applicable, crash or other");
    };
  }
}

package org.cnftune.app.evaluation;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.installation.SolveTimer;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.runs.RunRecord;

/** What a new Java process adds to runs whose formulas were rewritten in a running one. */
final class JavaCharge {
  private static final int CALLS = 3;

  private JavaCharge() {}

  /** The mean over a few runs of these candidates, from short rewriting to long. */
  static double seconds(Evaluation evaluation, List<Candidate> paying, List<RunRecord> runs) {
    Map<String, SolverConfiguration> configurations =
        paying.stream().collect(toMap(Candidate::name, Candidate::configuration));
    Map<String, String> files =
        evaluation.instances().stream().collect(toMap(PinnedInstance::name, PinnedInstance::file));
    List<RunRecord> own =
        runs.stream()
            .filter(run -> configurations.containsKey(run.system()))
            .sorted(Comparator.comparingDouble(run -> run.result().rewriteSeconds()))
            .toList();
    int calls = Math.min(CALLS, own.size());
    return IntStream.range(0, calls)
        .mapToObj(call -> own.get((2 * call + 1) * own.size() / (2 * calls)))
        .mapToDouble(
            run ->
                beyondRewriting(
                    run,
                    Objects.requireNonNull(configurations.get(run.system())),
                    Path.of(Objects.requireNonNull(files.get(run.instance())))))
        .average()
        .orElse(0);
  }

  private static double beyondRewriting(
      RunRecord run, SolverConfiguration configuration, Path file) {
    List<String> flags = new ArrayList<>(List.of("--solver", configuration.solver()));
    configuration.parameters().forEach((name, value) -> flags.add("--set=" + name + "=" + value));
    double call = new SolveTimer(flags, run.cutoff()).seconds(Dimacs.reread(file), 0);
    return Math.max(0, call - run.result().rewriteSeconds());
  }
}

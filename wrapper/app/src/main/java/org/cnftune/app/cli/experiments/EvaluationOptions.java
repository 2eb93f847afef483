package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cnftune.app.cli.formulas.OrderingOptions;
import org.cnftune.app.cli.formulas.ScheduleSource;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.evaluation.Systems;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import picocli.CommandLine.Option;

/** The options that say which systems run on which instances. */
public final class EvaluationOptions {
  static final String GROUP_BY =
      "State which formulas are related: those whose file names, or else paths below the folder, give the same first capture group (default: found from clauses and names).";
  static final String LENIENT = "Read formulas that may be cut short, with a warning.";

  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      required = true,
      description = "A folder of formulas, or a file that lists them; repeat it for more.")
  List<Path> instances = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A solver to run every ordering with; repeat it for more (default: each ordering's own, else sat4j).")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--ordering",
      paramLabel = "FILE",
      description =
          "An ordering, a schedule or a search's folder, to run beside the original; repeat it for more.")
  List<String> orderings = new ArrayList<>();

  @Option(names = "--cutoff", paramLabel = "SECONDS", description = "CPU limit (default: 300).")
  double cutoff = Limits.DEFAULT_CUTOFF;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  int megabytes = Limits.DEFAULT_MEGABYTES;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: 1).")
  private int jobs = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The output folder. Repeating the command goes on where it stopped.")
  Path folder;

  @Option(names = "--group-by", paramLabel = "REGEX", description = GROUP_BY)
  String groupBy = "";

  @Option(names = "--lenient", description = LENIENT)
  boolean lenient;

  Limits limits() {
    return new Limits(cutoff, megabytes);
  }

  int jobs() {
    return checkedJobs(jobs);
  }

  List<Instance> load(List<Path> sources, Function<Path, List<Instance>> loader) {
    return new InstanceSets(sources, false).load(loader, seed);
  }

  List<Fingerprinted> read(List<Path> sources) {
    return Fingerprinted.read(load(sources, Instances::load), jobs(), lenient);
  }

  Systems systems(FormulaKind kind) {
    Systems systems = new Systems(solvers, kind);
    for (String source : new LinkedHashSet<>(orderings)) {
      Optional<ScheduleSource> schedule = ScheduleSource.of(source, solvers, false);
      if (schedule.isPresent()) {
        systems.add(
            source,
            schedule.get().schedule(),
            Origin.of(schedule.get().file().resolveSibling(Layout.ORDERING)));
        continue;
      }
      OrderingFile ordering = OrderingOptions.load(source);
      Path file = OrderingOptions.fileOf(source);
      Origin origin = Origin.of(file);
      origin.noteIfNothingWasAdopted(file);
      systems.add(source, ordering, origin);
    }
    return systems;
  }

  /**
   * The evaluation of some formulas in a folder. One that was started there before copies were left
   * out and a result's own rules were followed goes on as it was planned.
   */
  Evaluation plan(List<Fingerprinted> formulas, Systems systems, Path out) {
    List<Candidate> candidates = List.copyOf(systems.candidates().keySet());
    Evaluation planned =
        Evaluation.of(
            Fingerprinted.withoutCopies(formulas),
            candidates,
            limits(),
            systems.deterministic() ? -1 : seed);
    if (OutputFolder.hasPlan(out) && OutputFolder.command(out).equals(Evaluation.COMMAND)) {
      Evaluation stored = Evaluation.in(out);
      List<Candidate> earlier =
          solvers.isEmpty()
                  && changes(stored.candidates()).equals(changes(candidates))
                  && stored.candidates().stream()
                      .allMatch(each -> planned.versions().containsKey(each.solver()))
              ? stored.candidates()
              : candidates;
      if (!stored.equals(planned)
          && stored.equals(Evaluation.of(formulas, earlier, limits(), seed))) {
        return stored;
      }
    }
    return planned;
  }

  private static Set<List<Object>> changes(List<Candidate> candidates) {
    return candidates.stream()
        .filter(each -> !each.name().endsWith(RunRecord.ORIGINAL))
        .map(each -> List.<Object>of(each.solver(), each.parameters()))
        .collect(Collectors.toSet());
  }

  public static int checkedJobs(int jobs) {
    if (jobs < 1 || jobs > 10_000) {
      throw new InputException("--jobs takes a number from 1 to 10000");
    }
    return jobs;
  }
}

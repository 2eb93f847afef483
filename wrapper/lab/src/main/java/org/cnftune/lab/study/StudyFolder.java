package org.cnftune.lab.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/** The folder of a study, in which each tuning run and evaluation has a folder of its own. */
record StudyFolder(Path root, StudyDesign design) {
  static final String RUNS = "runs.csv";

  /** The names of the families, sorted. */
  List<String> families() {
    try (Stream<Path> entries = Files.list(design.families())) {
      List<String> names =
          entries
              .filter(Files::isDirectory)
              .map(family -> String.valueOf(family.getFileName()))
              .filter(name -> !name.startsWith("."))
              .sorted()
              .toList();
      if (names.isEmpty()) {
        throw InputException.in(design.families(), "holds no folder; give each family its own");
      }
      return names;
    } catch (IOException e) {
      throw InputException.unreadable(design.families(), e);
    }
  }

  /** What the folders and tables of a set-up are called. */
  static String label(List<String> setUp) {
    return String.valueOf(Path.of(setUp.get(0)).getFileName());
  }

  /** The search of a family in one space. */
  TuningRun search(String family, List<String> setUp, String space) {
    String name = "searches/" + family + "/" + label(setUp) + "-" + space;
    return new TuningRun(name, root.resolve(name));
  }

  /** Calls {@code tune} as a user would, with some further flags, unless the run is finished. */
  void tune(TuningRun run, List<String> solvers, String space, double seconds, List<String> flags) {
    if (run.isFinished()) {
      return;
    }
    List<String> words = new ArrayList<>(List.of("tune", "--space=" + space));
    solvers.forEach(solver -> words.add("--solver=" + solver));
    words.addAll(List.of("--time=" + seconds, "--jobs=" + design.jobs(), "--out=" + run.folder()));
    words.addAll(flags);
    if (OutputFolder.hasPlan(run.folder())) {
      words.add("--resume");
    }
    if (!design.groupBy().isEmpty()) {
      words.add("--group-by=" + design.groupBy());
    }
    List<String> command = Installation.command(words);
    if (ChildProcess.exitCode(new ProcessBuilder(command).inheritIO()) != 0) {
      throw new IllegalStateException(run.folder() + ": tune failed; repeat the study to go on");
    }
  }

  /** The plan of an evaluation. Its solver seeds are not those of the searches. */
  Evaluation evaluation(List<Instance> instances, List<Candidate> systems) {
    Limits limits = new Limits(design.cutoff(), Limits.DEFAULT_MEGABYTES);
    return Evaluation.plan(instances, systems, limits, design.seed() + 2000);
  }

  /** Whether the evaluation with this name is finished. */
  boolean hasRuns(String name) {
    return Files.exists(runsFile(name));
  }

  Path runsFile(String name) {
    return root.resolve(name).resolve(RUNS);
  }

  List<RunRecord> runs(String name) {
    return RunTable.read(root.resolve(name), OptionalDouble.empty());
  }
}

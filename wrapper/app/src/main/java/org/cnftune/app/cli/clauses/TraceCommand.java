package org.cnftune.app.cli.clauses;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.clauses.traces.TracePlan;
import org.cnftune.app.clauses.traces.TracedFormula;
import org.cnftune.app.clauses.traces.Tracing;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.Layout;
import org.cnftune.input.Words;
import org.cnftune.sat4j.deletion.Horizons;
import org.cnftune.solver.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    description =
        "Solve unsatisfiable formulas with Sat4j, and label samples of its learnt clauses by whether the proof still needs them.",
    footer = {
      "",
      "Example, for formulas that take some ten thousand conflicts:",
      "  cnftune clauses trace --instances unsat/ --short 1000 --long 10000 \\",
      "    --cutoff 60 --jobs 2 --out trace/"
    })
final class TraceCommand implements Callable<Integer> {
  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      required = true,
      description = "A folder of formulas, or a file that lists them.")
  Path instances;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The output folder. Repeating the command goes on where it stopped.")
  Path folder;

  @Option(
      names = "--short",
      paramLabel = "N",
      description = "The conflicts from one round of deletion to the next (default: 10000).")
  int keepShort = Horizons.DEFAULT_SHORT;

  @Option(
      names = "--long",
      paramLabel = "N",
      description = "The conflicts for which keep-long keeps a clause (default: 100000).")
  int keepLong = Horizons.DEFAULT_LONG;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The most samples of one formula (default: 2000).")
  int samples = 2000;

  @Option(
      names = "--cutoff",
      paramLabel = "SECONDS",
      description =
          "CPU limit of solving a formula; trimming its proof comes on top (default: 300).")
  double cutoff = Limits.DEFAULT_CUTOFF;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  int megabytes = Limits.DEFAULT_MEGABYTES;

  @Option(names = "--jobs", paramLabel = "N", description = "Formulas at a time (default: 1).")
  int jobs = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the samples (default: 1).")
  long seed = 1;

  @Option(names = "--lenient", description = "Read formulas that may be cut short, with a warning.")
  boolean lenient;

  @Override
  public Integer call() {
    int atOnce = ClausesCommand.checkedJobs(jobs);
    Horizons horizons = new Horizons(keepShort, keepLong);
    Limits limits = new Limits(cutoff, megabytes);
    List<Fingerprinted> formulas = Fingerprinted.read(Instances.load(instances), atOnce, lenient);
    TracePlan plan = TracePlan.of(formulas, horizons, samples, limits, seed);
    List<TracedFormula> all =
        new Tracing(plan, folder, note -> System.err.println("cnftune: note: " + note)).run(atOnce);
    Layout.GROUPS.write(folder, Grouping.AUTOMATIC.find(formulas));
    List<TracedFormula> sampled = all.stream().filter(each -> each.samples() > 0).toList();
    System.out.printf(
        "%d samples from %d of %d formulas.%n",
        sampled.stream().mapToLong(TracedFormula::samples).sum(), sampled.size(), all.size());
    if (sampled.size() < 2) {
      ClausesCommand.warn(
          "training needs samples of two formulas or more; "
              + folder.resolve("formulas.csv")
              + " says why formulas were skipped");
    } else {
      System.out.println(
          "Next: cnftune clauses train " + Words.quote(folder) + " --out POLICY-DIR");
    }
    return 0;
  }
}

package org.cnftune.app.cli.clauses;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.clauses.report.PolicyFolder;
import org.cnftune.app.clauses.report.TrainingSummary;
import org.cnftune.app.clauses.traces.Traces;
import org.cnftune.app.clauses.training.Settings;
import org.cnftune.app.clauses.training.TrainedPolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description =
        "Train the forests of a deletion policy on a trace, and test them on held-out formulas.",
    footer = {"", "Example:", "  cnftune clauses train trace/ --out policy/"})
final class TrainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "TRACE-DIR",
      arity = "1..*",
      description = "The --out folder of 'clauses trace', or several with the same horizons.")
  List<Path> traces;

  @Option(
      names = "--out",
      paramLabel = "POLICY-DIR",
      required = true,
      description = "A new or empty folder, or that of a policy to replace.")
  Path folder;

  @Option(
      names = "--group-by",
      paramLabel = "REGEX",
      description =
          "State which formulas are related: those whose names give the same first capture group (default: found from clauses and names).")
  String groupBy = "";

  @Option(
      names = "--short-recall",
      paramLabel = "SHARE",
      description =
          "The share of useful clauses that keep-short keeps in the solver (default: ${DEFAULT-VALUE}).")
  double shortRecall = 0.8;

  @Option(
      names = "--long-recall",
      paramLabel = "SHARE",
      description = "The same for keep-long (default: ${DEFAULT-VALUE}).")
  double longRecall = 0.3;

  @Option(
      names = "--trees",
      paramLabel = "N",
      description = "Of each forest (default: ${DEFAULT-VALUE}).")
  int trees = 16;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Of each tree (default: ${DEFAULT-VALUE}).")
  int depth = 7;

  @Option(
      names = "--features",
      paramLabel = "REGEX",
      description =
          "Learn only from the features whose name or group matches, as in 'lbd|performance' (default: all).")
  String features = ".*";

  @Option(names = "--jobs", paramLabel = "N", description = "Trees at a time (default: 1).")
  int jobs = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    int atOnce = ClausesCommand.checkedJobs(jobs);
    Settings settings =
        new Settings(trees, depth, shortRecall, longRecall, features, groupBy, seed, atOnce);
    PolicyFolder out = new PolicyFolder(folder);
    TrainedPolicy trained =
        TrainedPolicy.train(Traces.read(traces, ClausesCommand::warn), settings);
    out.write(trained);
    TrainingSummary summary = new TrainingSummary(trained);
    System.out.print(json ? summary.json() : summary.text() + out.directions());
    trained.cautions().forEach(ClausesCommand::warn);
    return 0;
  }
}
